import type { Locale } from '../../text/locale.js'
import { COUNT } from '../measures.js'
import { isPlural } from '../scaling/nouns.js'
import { isCookware } from './cookware.js'
import { otherFigures, readFigure, type Figure } from './figures.js'
import { foodIn } from './food.js'
import { figuresOf, readPhrase, type Phrase } from './name-amounts.js'
import { splitLine, type Ingredient, type SplitLine } from './parse-ingredient.js'
import { PACKAGE } from './sizes.js'

/** All that a line says. What is shown, edited, bought and named in the method comes from this alone. */
export interface LineReading {
  readonly ingredient: Ingredient
  /** The line with its HTML entities decoded. */
  readonly text: string
  /** Each way in which it gives its amount, the first as it is written. A line with no amount has none. */
  readonly figures: readonly Figure[]
  /** What stands between the first amount and the name, and says that amount again. Example: ` (250 g)` */
  readonly repeats?: Phrase
  /** The size in `400g tin tomatoes`, which is one package. */
  readonly packageSize?: string
  /** Whether its ounces are fluid though it does not say so. */
  readonly hasBareOunces?: boolean
  /** In a line whose amount follows its name: the text before the amount, and the note after it. */
  readonly around?: { readonly before: Phrase; readonly note: Phrase }
  readonly isCookware: boolean
  /** For a line with no amount: its figures, and what it asks for, if anything. */
  readonly unread?: { readonly figures: readonly string[]; readonly food?: string }
}

/** Lines that name no food. Examples: `Serves 6`, `Prep time: 10 minutes`, `Ingredients` */
const NO_FOOD =
  /^\W*(?:(?:serves|servings?|makes|yields?|feeds|(?:prep(?:aration)?|cook(?:ing)?|total) time)\b.{0,40}|\d[-\d –]* (?:servings|portions|people)|ingredients?|method|instructions|directions|equipment)\W*$/i

function unreadLine({ name, heading }: Ingredient, locale: Locale): LineReading['unread'] {
  const figures = heading ? [] : figuresOf(name, locale)
  const isFood = !heading && !NO_FOOD.test(name) && /\p{L}/u.test(name)
  return { figures, food: !isFood ? undefined : figures.length > 0 ? name : foodIn(name, () => true) }
}

function packageSizeOf(
  { ingredient: { amount, upTo, name }, text, place }: SplitLine,
  locale: Locale,
): string | undefined {
  const noun = PACKAGE(locale).exec(name)
  const isOnePackage = noun?.index === 0 && !isPlural(noun[0])
  const isSizeBeforeName = amount!.unit !== COUNT && !upTo && place!.start <= text.indexOf(name)
  return isOnePackage && isSizeBeforeName ? text.slice(place!.start, place!.end).trim() : undefined
}

function aroundAmount(
  { ingredient: { amount }, text, place }: SplitLine,
  locale: Locale,
): LineReading['around'] {
  const before = text.slice(place!.lineStart, place!.start)
  // The name's words are evidence for the figures of the note.
  const words = before.replace(/\P{L}/gu, ' ')
  const note = readPhrase(words + text.slice(place!.end), amount!, locale)
  return { before: readPhrase(before, amount!, locale), note }
}

export function readLine(line: string, locale: Locale): LineReading {
  const split = splitLine(line, locale)
  const { ingredient, text, place, hasBareOunces } = split
  const { amount, upTo, name } = ingredient
  const common = { ingredient, text, isCookware: isCookware(ingredient, locale) }
  if (!amount || !place) return { ...common, figures: [], unread: unreadLine(ingredient, locale) }

  const main = {
    ...readFigure({ amount, upTo }, name, locale),
    written: text.slice(place.start, place.amountEnd),
  }
  const repeats = readPhrase(text.slice(place.amountEnd, place.end), amount, locale, 'total')
  return {
    ...common,
    figures: [
      main,
      ...otherFigures(
        main,
        repeats.amounts.filter((each) => each.role === 'total' && each.amount.unit !== COUNT),
        locale,
      ),
    ],
    repeats,
    hasBareOunces,
    packageSize: packageSizeOf(split, locale),
    around: place.followsName ? aroundAmount(split, locale) : undefined,
  }
}
