import type { Locale } from '../../text/locale.js'
import { COUNT } from '../measures.js'
import { isPlural } from '../scaling/nouns.js'
import { isCookware } from './cookware.js'
import { otherStatedAmounts, readStatedAmount, type StatedAmount } from './stated-amounts.js'
import { foodIn } from './food.js'
import { numbersIn, readPhrase, type Phrase } from './name-amounts.js'
import { splitLine, type Ingredient, type SplitLine } from './parse-ingredient.js'
import { PACKAGE } from './sizes.js'

/** Everything parsed from one line. Display, editing, the shopping list and instructions all work from this. */
export interface LineReading {
  readonly ingredient: Ingredient
  /** The line with its HTML entities decoded. */
  readonly text: string
  /** Each statement of the line's amount, starting with the first one written. Empty if the line has no amount. */
  readonly statedAmounts: readonly StatedAmount[]
  /** The restatements between the first amount and the name. Example: ` (250 g)` */
  readonly repeats?: Phrase
  /** The size in `400g tin tomatoes`, which is one package. */
  readonly packageSize?: string
  /** Whether the line says `oz` but means fluid ounces. */
  readonly hasBareOunces?: boolean
  /** In a line whose amount follows its name: the text before the amount, and the note after it. */
  readonly around?: { readonly before: Phrase; readonly note: Phrase }
  readonly isCookware: boolean
  /** For a line with no amount: the numbers in it, and its food, if it names one. */
  readonly unread?: { readonly numbers: readonly string[]; readonly food?: string }
}

/** Lines that name no food. Examples: `Serves 6`, `Prep time: 10 minutes`, `Ingredients` */
const NO_FOOD =
  /^\W*(?:(?:serves|servings?|makes|yields?|feeds|(?:prep(?:aration)?|cook(?:ing)?|total) time)\b.{0,40}|\d[-\d –]* (?:servings|portions|people)|ingredients?|method|instructions|directions|equipment)\W*$/i

function unreadLine({ name, heading }: Ingredient, locale: Locale): LineReading['unread'] {
  const numbers = heading ? [] : numbersIn(name, locale)
  const isFood = !heading && !NO_FOOD.test(name) && /\p{L}/u.test(name)
  return { numbers, food: !isFood ? undefined : numbers.length > 0 ? name : foodIn(name, () => true) }
}

function packageSizeOf(
  { ingredient: { amount, upTo, name }, text, span }: SplitLine,
  locale: Locale,
): string | undefined {
  const noun = PACKAGE(locale).exec(name)
  const isOnePackage = noun?.index === 0 && !isPlural(noun[0])
  const isSizeBeforeName = amount!.unit !== COUNT && !upTo && span!.start <= text.indexOf(name)
  return isOnePackage && isSizeBeforeName ? text.slice(span!.start, span!.end).trim() : undefined
}

function aroundAmount(
  { ingredient: { amount }, text, span }: SplitLine,
  locale: Locale,
): LineReading['around'] {
  const before = text.slice(span!.lineStart, span!.start)
  // Include the name's words, because they help to decide the roles of the note's amounts.
  const words = before.replace(/\P{L}/gu, ' ')
  const note = readPhrase(words + text.slice(span!.end), amount!, locale)
  return { before: readPhrase(before, amount!, locale), note }
}

export function readLine(line: string, locale: Locale): LineReading {
  const split = splitLine(line, locale)
  const { ingredient, text, span, hasBareOunces } = split
  const { amount, upTo, name } = ingredient
  const common = { ingredient, text, isCookware: isCookware(ingredient, locale) }
  if (!amount || !span) return { ...common, statedAmounts: [], unread: unreadLine(ingredient, locale) }

  const main = {
    ...readStatedAmount({ amount, upTo }, name, locale),
    written: text.slice(span.start, span.amountEnd),
  }
  const repeats = readPhrase(text.slice(span.amountEnd, span.end), amount, locale, 'total')
  return {
    ...common,
    statedAmounts: [
      main,
      ...otherStatedAmounts(
        main,
        repeats.amounts.filter((each) => each.role === 'total' && each.amount.unit !== COUNT),
        locale,
      ),
    ],
    repeats,
    hasBareOunces,
    packageSize: packageSizeOf(split, locale),
    around: span.followsName ? aroundAmount(split, locale) : undefined,
  }
}
