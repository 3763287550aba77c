import type { ParseContext } from '../text/choose-unit.js'
import type { Refusal } from '../text/errors.js'
import { findUnit } from '../text/find-unit.js'
import type { Amount } from '../text/reading.js'
import { normalise } from '../text/normalise.js'
import { readAmount } from '../text/read-amount.js'

/** What a package prints before its amount. Examples: `Net wt.`, `Poids net :`, and the `e` that stands for ℮ */
const LEAD = /^(?:net(?:to)?\.? ?(?:w(?:t|eight)|contents?|vol(?:ume)?|gewicht|inhalt)?|poids net|peso n[ei]t+o|contenido neto|serving size|e(?= ))[.: ]*/i
/** What a package prints after its amount. Examples: ` net`, ` net wt.`, and the `e` that stands for ℮ */
const TAIL = /(?<=\D) (?:e|net(?:to)?(?: wt)?)\.?$/i
/** A number of things, or of spoons. Examples: `1 bar`, `2 tbsp`, `about 12 chips`, `1/4 cup dry` */
const SERVING = /^(?:about |approx\.? |~ ?)?(\d[\d ./]*?) ?(\p{L}[\p{L}\p{M} .'-]*)$/iu
/** Packages and pieces. If there are several, the amount in brackets may be the size of each. */
const SOLD_BY_SIZE =
  /\b(x|each|per|cans?|tins?|jars?|packs?|pack(?:et|age)s?|pkgs?|bags?|box(?:es)?|bottles?|cartons?|tubs?|sachets?|pouch(?:es)?|tab(?:let)?s?|cap(?:sule)?s?|pills?|vials?|amp(?:oule)?s?|doses?|puffs?|bars|fillets|steaks|portions|servings|loaves|rolls)\b/i
/** Captures the text before a final bracket and the text inside it. Example: `1 bar (40 g)` */
const IN_BRACKETS = /^([^()]+?) ?\(([^()]+)\)$/

/** Whether the text is a serving such as `1 bar`, so that the amount beside it is the serving's total. */
function isServing(text: string, context: ParseContext, isFirst?: boolean): boolean {
  const [, count, things] = SERVING.exec(text.trim()) ?? []
  if (!things || (SOLD_BY_SIZE.test(things) && (count!.trim() !== '1' || /\b(x|each|per)\b/i.test(things)))) return false
  // Only the English words for packages are known. `2 Dosen (400 g)` gives the size of each.
  if (isFirst && context.locale.languageCode !== 'en' && parseFloat(count!) > 1) return false
  // `5 lb (40 g)` is two amounts of one kind, and not a serving. `T` is an exception: it means tablespoon, not tonne.
  const [word = ''] = things.split(' ')
  return word === 'T' || [word, things].every((spelling) => findUnit(spelling, context).meanings.length === 0)
}

/** Reads a mass or a volume as labels give it: `Net wt 10 oz`, `1 bar (40 g)`, `30 g (2 tbsp)`. */
export function readLabel(typed: string, context: ParseContext): Amount | Refusal {
  const whole = normalise(typed, context.locale.decimal).text.trim()
  const text = whole.replace(LEAD, '').replace(TAIL, '')
  const [, outside = '', inside = ''] = IN_BRACKETS.exec(text) ?? []
  const amount = isServing(outside, context, true) ? inside : isServing(inside, context) ? outside : text
  const read = amount === whole ? undefined : readAmount(amount, context)
  // Require a unit, as a bare number on a label is not in the field's unit. Otherwise parse the original text, so that
  // errors quote it.
  return read?.ok && read.typedUnits?.length ? read : readAmount(typed, context)
}
