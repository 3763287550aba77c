import type { ParseContext } from '../text/choose-unit.js'
import type { Refusal } from '../text/errors.js'
import { findUnit } from '../text/find-unit.js'
import type { Amount } from '../text/reading.js'
import { normalise } from '../text/normalise.js'
import { readAmount } from '../text/read-amount.js'

/** What a package prints around its amount. Examples: `Net wt.`, `Poids net :`, and the `e` that stands for ℮ */
const LEAD = /^(?:net(?:to)?\.? ?(?:w(?:t|eight)|contents?|vol(?:ume)?|gewicht|inhalt)?|poids net|peso n[ei]t+o|contenido neto|serving size|e(?= ))[.: ]*/i
const TAIL = /(?<=\D) (?:e|net(?:to)?(?: wt)?)\.?$/i
/** A number of things, or of spoons. Examples: `1 bar`, `2 tbsp`, `about 12 chips`, `1/4 cup dry` */
const SERVING = /^(?:about |approx\.? |~ ?)?(\d[\d ./]*?) ?(\p{L}[\p{L}\p{M} .'-]*)$/iu
/** With two of these, the bracket may be the size of each. */
const SOLD_BY_SIZE =
  /\b(x|each|per|cans?|tins?|jars?|packs?|pack(?:et|age)s?|pkgs?|bags?|box(?:es)?|bottles?|cartons?|tubs?|sachets?|pouch(?:es)?|tab(?:let)?s?|cap(?:sule)?s?|pills?|vials?|amp(?:oule)?s?|doses?|puffs?|bars|fillets|steaks|portions|servings|loaves|rolls)\b/i
const IN_BRACKETS = /^([^()]+?) ?\(([^()]+)\)$/

/** Whether text counts things of another kind, so that an amount beside it is their total. */
function isServing(text: string, setting: ParseContext, isFirst?: boolean): boolean {
  const [, count, things] = SERVING.exec(text.trim()) ?? []
  if (!things || (SOLD_BY_SIZE.test(things) && (count!.trim() !== '1' || /\b(x|each|per)\b/i.test(things)))) return false
  // Only the English words for packages are known. `2 Dosen (400 g)` gives the size of each.
  if (isFirst && setting.locale.languageCode !== 'en' && parseFloat(count!) > 1) return false
  // `5 lb (40 g)` says two things of this kind. A T is a spoon, though, and no tonne.
  const [word = ''] = things.split(' ')
  return word === 'T' || [word, things].every((spelling) => findUnit(spelling, setting).meanings.length === 0)
}

/** Reads a mass or a volume as labels give it: `Net wt 10 oz`, `1 bar (40 g)`, `30 g (2 tbsp)`. */
export function readLabel(typed: string, setting: ParseContext): Amount | Refusal {
  const whole = normalise(typed, setting.locale.decimal).text.trim()
  const text = whole.replace(LEAD, '').replace(TAIL, '')
  const [, outside = '', inside = ''] = IN_BRACKETS.exec(text) ?? []
  const amount = isServing(outside, setting, true) ? inside : isServing(inside, setting) ? outside : text
  const read = amount === whole ? undefined : readAmount(amount, setting)
  // A bare number on a label is not in the field's unit. A refusal quotes what was typed.
  return read?.ok && read.typedUnits?.length ? read : readAmount(typed, setting)
}
