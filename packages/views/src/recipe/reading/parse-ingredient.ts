import { localeFor, type Locale } from '../text/locale.js'
import { normalise } from '../text/normalise.js'
import { matchAt } from '../text/read-number.js'
import type { Quantity } from '../units/types.js'
import { COUNT } from './measures.js'
import { amountAt, numberAt, skip, type Found } from './read-amount.js'

/**
 * A line of a recipe, as plain data.
 * @example
 * const flour: Ingredient = parseIngredient('1½ cups plain flour')
 */
export interface Ingredient {
  /** The line as it was written. */
  readonly text: string
  /** A mass, a volume, or a number of `'count'`. `null` if the line gives none, or cannot be read. */
  readonly amount: Quantity | null
  /** The other end of a range. */
  readonly upTo: Quantity | null
  /** The same amount in a second system, as in `150g/5½oz`. */
  readonly alternative: Quantity | null
  /** Whether the line says "about". */
  readonly about: boolean
  /** Words before the amount, such as "Juice of". */
  readonly prefix: string
  /** "heaped" in "1 heaped tbsp". */
  readonly qualifier: string
  readonly name: string
  /** Whether the line is a heading, such as "For the sauce:". */
  readonly heading: boolean
}

const BULLET = / *(?:(?:[•·*+▪▫◦‣●○■□▢☐✓✔>]|-(?![\d.])|\[[ x]?\]|\d{1,2}[.)](?= ))+ *)*/uy
const HEADING = /^(#+ .*|[^\d]*:|for (the|serving|garnish)\b[^\d,]*|to (serve|garnish|finish|decorate))$/i
const ABOUT = /(?:(?:about|approx(?:imately|\.)?|around|roughly|ca\.|circa) +|[~≈] *)/iy
/** Words that may stand before an amount without changing what it measures. */
const PREFIX =
  /(?:optional:|up to|at least|plus|another|(?:an? )?(?:scant|generous|heap(?:ed|ing)|rounded|good)|[\p{L} ,&]{0,40}\b(?:juice|zest|rind|peel|seeds|leaves|kernels|pulp|flesh|yolks?|whites?|fronds|needles|florets)\b(?:[\p{L} ]{0,20}? (?:of|from))?) +/iuy
const LENGTH = String.raw`(?:(?:inch(?:es)?|ins?|[cm]m|centimet(?:er|re)s?|foot|feet)\b|")`
/** What follows a number that gives a thing's size: `3-inch`, `5cm`, `3- to 4-pound`, `9x13`. */
const SIZE = new RegExp(
  String.raw`(?:-? ?(?:to|-|or|x|×|by)-? ?[\d./ ]{1,8})?(?:[- ]{0,2}${LENGTH}|- ?(?:ounce|oz|pound|lb|gram|g|kg|kilo|quart|qt|lit(?:er|re)|ml|gallon|pint)\b)`,
  'iy',
)
const CONTAINERS =
  'can|tin|jar|pack(?:age|et)?|bag|box|bottle|carton|tub|block|bar|piece|stick|slice|envelope|container|fillet|steak|strip|chunk|cube'
const PLURAL_THING = new RegExp(String.raw`^[^,]{0,30}?\b(?:${CONTAINERS})e?s\b`, 'i')
const CONTAINER_NEXT = new RegExp(String.raw` (?:${CONTAINERS})(?:e?s)?\b`, 'iy')

const count = (value: number, end: number): Found => ({
  amount: { value, unit: COUNT },
  upTo: null,
  qualifier: '',
  end,
})

/** Tells an amount from a size, and from a number that is part of a name. */
function leadingAmount(text: string, start: number, locale: Locale): Found | undefined {
  const article = skip(/an? /iy, text, start)
  const number = numberAt(text, article, locale)
  // "A cup of sugar" gives an amount, where "a pinch" does not.
  if (!number) {
    const one =
      article > start
        ? amountAt(`${text.slice(0, article - 2)}1${text.slice(article - 1)}`, article - 2, locale)
        : undefined
    return one?.amount.unit === COUNT ? undefined : one
  }
  const written = text.slice(article, number.end)
  if (matchAt(SIZE, text, number.end)) {
    const several = PLURAL_THING.test(text.slice(number.end))
    const [, whole] =
      /^ *(\d+) +\d+\//.exec(written) ?? /^(\d+)-[\d/ ]+(?:inch|cm)/.exec(text.slice(article)) ?? []
    if (several) return whole ? count(+whole, text.indexOf(whole, article) + whole.length) : undefined
    return count(1, article)
  }
  // `1/2-cup milk` is only carelessly written.
  const hyphenated = matchAt(/-(?=cup|t\w+spoon|tb?sp|(?:pound|ounce|lb|quart)s\b)/iy, text, number.end)
  const found = amountAt(
    hyphenated ? `${text.slice(0, number.end)} ${text.slice(number.end + 1)}` : text,
    article,
    locale,
  )
  if (!found) return
  // `2-400g tins` is two tins, not a range.
  if (found.upTo && found.upTo.value >= 4 * found.amount.value && matchAt(CONTAINER_NEXT, text, found.end))
    return count(number.value, number.end)
  if (found.amount.unit !== COUNT) return found
  // A fraction that was decoded wrongly on its way here: 1½ must not be read as 1.
  if (matchAt(/ ?[\uFFFDÂâ]/y, text, found.end)) return
  const partOfName =
    /^( ?[%°]|-\p{L}|(?!x\b)\p{L}{1,3}\b|[.,/:]\d| ?\/|st\b| (plus|\+) [\d ]| (minutes?|hours?|degrees|servings?|spice)\b)/iu
  return partOfName.test(text.slice(found.end)) ? undefined : found
}

/** `/5½oz`, `(250 mL)` or `(2 sticks)` straight after an amount says the same thing again. */
function restatement(
  text: string,
  found: Found,
  locale: Locale,
): { alternative: Quantity | null; end: number } {
  let { end } = found
  let alternative: Quantity | null = null
  while (found.amount.unit !== COUNT) {
    const [opening, bracket] = matchAt(/ *(?:\/|or |(\())? */iy, text, end)!
    const other = amountAt(text, skip(ABOUT, text, end + opening.length), locale)
    const closed = other && bracket ? matchAt(/[^()]{0,40}\)/y, text, other.end)?.[0] : ''
    const isUnit = other?.amount.unit !== COUNT
    if (
      !other ||
      closed === undefined ||
      /each/.test(closed) ||
      (!isUnit && !/^ sticks?\b/.test(closed)) ||
      (!opening.trim() && matchAt(CONTAINER_NEXT, text, other.end))
    )
      break
    if (isUnit) alternative ??= other.amount
    end = other.end + closed.length
  }
  return { alternative, end }
}

/**
 * Reads one line of a recipe. Where it cannot tell, the amount is `null` and the text is left alone.
 * @example
 * parseIngredient('1½ cups plain flour').amount // { value: 1.5, unit: 'cupUS' }
 */
export function parseIngredient(line: string, options: { readonly locale?: string } = {}): Ingredient {
  const unread = {
    text: line,
    amount: null,
    upTo: null,
    alternative: null,
    about: false,
    prefix: '',
    qualifier: '',
  }
  if (line.length > 1000) return { ...unread, name: line, heading: false }
  const locale = localeFor(options.locale)
  const [text, origins] = normalise(line, locale.decimal)
  const original = (from: number, to = text.length): string =>
    (origins
      ? line.slice(origins[from] ?? line.length, origins[to] ?? line.length)
      : line.slice(from, to)
    ).trim()

  const start = skip(BULLET, text, 0)
  if (HEADING.test(text.slice(start).trim()))
    return { ...unread, name: original(start).replace(/^#+ *|:$/g, ''), heading: true }

  for (const prefixEnd of new Set([start, skip(PREFIX, text, start)])) {
    const amountStart = skip(ABOUT, text, prefixEnd)
    const found = leadingAmount(text, amountStart, locale)
    if (!found) continue
    const { amount, upTo, qualifier } = found
    const { alternative, end } = restatement(text, found, locale)
    const filler =
      amount.unit === COUNT ? / *(?:[x×](?= |\d)|-(?= ?\d)|(?:of )?an? )? */iy : /[,:]? *(?:of )?/iy
    const name = original(skip(filler, text, end))
    return {
      text: line,
      amount,
      upTo,
      alternative,
      about: amountStart > prefixEnd,
      prefix: original(start, prefixEnd),
      qualifier,
      name,
      heading: false,
    }
  }

  // "Flour: 200 g". Only an amount that ends the line, and has a unit, is surely the ingredient's.
  const [lead, name] = matchAt(/([^\d,:(]+?)(?:[,:]| -)? +(?=[\d~]|about)/iy, text, start) ?? []
  const amountStart = lead ? skip(ABOUT, text, start + lead.length) : 0
  const last =
    name && !/\b(to|in|with|of|per|at|for|than|or)$/i.test(name)
      ? amountAt(text, amountStart, locale)
      : undefined
  const rest = last && last.amount.unit !== COUNT ? restatement(text, last, locale) : undefined
  if (!last || !rest || text.slice(rest.end).trim())
    return { ...unread, name: original(start), heading: false }
  const { amount, upTo, qualifier } = last
  const about = amountStart > start + lead!.length
  return {
    ...unread,
    amount,
    upTo,
    qualifier,
    about,
    alternative: rest.alternative,
    name: original(start, start + name!.length),
    heading: false,
  }
}

/** Reads a pasted list. Blank lines are dropped. */
export const parseList = (text: string, locale?: string): Ingredient[] =>
  text
    .split(/\r\n|[\n\r\u2028]/)
    .map((line) => line.trim())
    .filter(Boolean)
    .map((line) => parseIngredient(line, { locale }))
