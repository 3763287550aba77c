import { localeOf, type LanguageOptions } from '../../text/language.js'
import type { Locale } from '../../text/locale.js'
import { normalise } from '../../text/normalise.js'
import { matchAt } from '../../text/number-patterns.js'
import type { Quantity } from '../../units/types.js'
import { COUNT, hasOwnLanguage, isMass, kitchenUnit } from '../measures.js'
import { amountAfterName } from './amount-after-name.js'
import { isDrink } from './drinks.js'
import { decodeEntities } from './entities.js'
import { leadingAmount } from './leading-amount.js'
import { amountAt } from './read-amount.js'
import { AND_A_HALF, skip } from './read-count.js'
import { ABOUT, restatement } from './restatement.js'
import { PACKAGE } from './sizes.js'
import { localePattern } from './words.js'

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

/** Examples: `• `, `[ ] `, `3. ` */
const BULLET = / *(?:(?:[•·*+▪▫◦‣●○■□▢☐✓✔>§➢➤►❖⁃∙\p{Co}]|-(?![\d.])|\[[ x]?\]|\d{1,2}[.)](?= ))+ *)*/uy
/** A word processor's second-level bullet, which is a letter. */
const LETTER_BULLET = /^\s*[oØv](?:\t| {2,})/
/** Examples: `# Sauce`, `Topping:`, `For the dough`, `To serve` */
const HEADING =
  /^(#+ .*|[^\d*]+\*\*|[^\d]*:|for (the|serving|garnish)\b[^\d,]*|to (serve|garnish|finish|decorate))$/i
/** Words that may stand before an amount without changing what it measures. Examples: `up to `, `Juice of ` */
const PREFIX =
  /(?:optional:|up to|at least|plus|another|(?:an? )?(?:scant|generous|heap(?:ed|ing)|rounded|good)|[\p{L} ,&]{0,40}\b(?:juice|zest|rind|peel|seeds|leaves|kernels|pulp|flesh|yolks?|whites?|fronds|needles|florets)\b(?:[\p{L} ]{0,20}? (?:of|from))?) +/iuy
const PART_OF = /* @__PURE__ */ localePattern(({ partOf }) => `${partOf} +`, 'y')
/** The noun of `1 cebola e meia`, which the half follows. */
const ONE_WORD = / \p{L}+(?= )/uy
/** What may follow an amount that follows its name. Examples: `, sifted`, ` (cold)` */
const NOTE = /^(?:$|[,;] |\()/
/** What stands between an amount and its name. Examples: ` x ` and ` of a ` after a count, ` of ` after a measure */
const AFTER_COUNT = / *(?:[x×](?= |\d)|-(?= ?\d)|(?:of )?an? )? */iy
const AFTER_MEASURE = /[,:]? *(?:of )?/iy
/** Example: `Flour: ` in `Flour: 200 g` */
const NAME_FIRST = /([^\d,:(]+?)(?:[,:]| -)? +(?=[\d~]|about)/iy
/** Example: `Eggs x2` */
const TIMES_AFTER_NAME = /([^\d,:(]+?) [x×] ?([1-9]\d{0,2})(?=$|,| \()/iy
/** An amount after such a word belongs to a phrase. Example: `salt in 1 cup` */
const ENDS_IN_PREPOSITION = /\b(to|in|with|of|per|at|for|than|or)$/i
const NO_BREAK_SPACES = /[\u00a0\u202f]/g
/** The marks around a heading. Examples: `## `, a final `:**`, a final `:` */
const HEADING_MARKS = /^#+ *|:?\*\*$|:$/g
const MOST_CHARACTERS = 1000

/** A normalised line. `start` is the index after its bullet. */
interface Line {
  readonly text: string
  readonly start: number
  readonly locale: Locale
  /** Returns the original text for a span of the normalised text. */
  readonly written: (from: number, to?: number) => string
}

/** The position of the amount in a line. `end` includes any restatement, and `amountEnd` does not. */
interface AmountSpan {
  readonly lineStart: number
  readonly start: number
  readonly amountEnd: number
  readonly end: number
  /** Whether the amount follows the name. Scaling then keeps that order. */
  readonly followsName?: boolean
}

/** A line, split at its first amount. */
export interface SplitLine {
  readonly ingredient: Ingredient
  /** The line with its HTML entities decoded. The indexes in `span` refer to this text. */
  readonly text: string
  readonly span?: AmountSpan
  readonly hasBareOunces?: boolean
}

/** The result of one way to read a line. The indexes in `span` refer to the normalised text. */
type Reading = Partial<Ingredient> & { readonly span?: Omit<AmountSpan, 'lineStart'> }

/** `2 cups flour`, or `Juice of 2 limes`. */
function readAmountFirst({ text, start, locale, written }: Line): Reading | undefined {
  for (const prefixEnd of new Set([start, skip(PREFIX, text, start), skip(PART_OF(locale), text, start)])) {
    const amountStart = skip(ABOUT, text, prefixEnd)
    const found = leadingAmount(text, amountStart, locale)
    if (!found) continue
    const { amount, upTo, qualifier } = found
    const { alternative, end } = restatement(text, found, locale)
    const nounEnd = skip(ONE_WORD, text, end)
    const isWholeCount =
      amount.unit === COUNT && !upTo && Number.isInteger(amount.value) && hasOwnLanguage(locale)
    const halfEnd = isWholeCount ? skip(AND_A_HALF(locale), text, nounEnd) : nounEnd
    const name =
      halfEnd > nounEnd
        ? `${written(end, nounEnd)} ${written(halfEnd)}`.trim()
        : written(skip(amount.unit === COUNT ? AFTER_COUNT : AFTER_MEASURE, text, end))
    return {
      amount: halfEnd > nounEnd ? { ...amount, value: amount.value + 0.5 } : amount,
      upTo,
      qualifier,
      alternative,
      name,
      about: amountStart > prefixEnd,
      prefix: written(start, prefixEnd),
      span: { start: amountStart, amountEnd: found.end, end },
    }
  }
}

/** Reads `Flour: 200 g`. The amount must have a unit, and must end the line or be followed by a note. */
function readNameFirst({ text, start, locale, written }: Line): Reading | undefined {
  const [lead, name] = matchAt(NAME_FIRST, text, start) ?? []
  if (!lead || !name || ENDS_IN_PREPOSITION.test(name)) return
  const leadEnd = start + lead.length
  const amountStart = skip(ABOUT, text, leadEnd)
  const found = amountAt(text, amountStart, locale)
  if (!found || found.amount.unit === COUNT) return
  const { amount, upTo, qualifier } = found
  const { alternative, end } = restatement(text, found, locale)
  const note = written(end)
  if (!NOTE.test(note) || (note && !/[:-] +$/.test(lead))) return
  return {
    amount,
    upTo,
    qualifier,
    alternative,
    about: amountStart > leadEnd,
    name: written(start, start + name.length) + note.replace(/^\(/, ' ('),
    span: { start: amountStart, amountEnd: found.end, end },
  }
}

function readInOwnOrder({ text, start, locale, written }: Line): Reading | undefined {
  const found = hasOwnLanguage(locale) ? amountAfterName(text, start, locale) : undefined
  if (!found) return
  const { amount, upTo, end } = found
  const name = written(start, found.start).replace(/[\s\p{Pd}:,…]+$/u, '')
  return { amount, upTo, name, span: { start: found.start, amountEnd: end, end, followsName: true } }
}

function readHeading({ text, start, written }: Line): Reading | undefined {
  if (HEADING.test(text.slice(start).trim()))
    return { heading: true, name: written(start).replace(HEADING_MARKS, '') }
}

/** `Eggs x2` */
function readTimesAfterName({ text, start, written }: Line): Reading | undefined {
  const [whole, name, digits] = matchAt(TIMES_AFTER_NAME, text, start) ?? []
  if (!whole) return
  const end = start + whole.length
  const span = { start: end - digits!.length, amountEnd: end, end }
  return {
    amount: { value: Number(digits), unit: COUNT },
    name: written(start, start + name!.length) + written(end).replace(/^\(/, ' ('),
    span,
  }
}

/** Ounces of a drink are fluid, unless the line weighs it in grams too, or they are the size of a can. */
function withFluidOunces(read: Partial<Ingredient>, locale: Locale): Partial<Ingredient> | undefined {
  const { amount, upTo, alternative, name = '' } = read
  const isWeighed = (alternative && isMass(alternative)) || /\d ?g\b/.test(name) || PACKAGE(locale).test(name)
  if (amount?.unit !== 'ounce' || (upTo && upTo.unit !== 'ounce') || isWeighed || !isDrink(name)) return
  const unit = kitchenUnit('fl oz', locale)!
  return { amount: { ...amount, unit }, upTo: upTo ? { ...upTo, unit } : null }
}

export function splitLine(given: string, locale: Locale): SplitLine {
  const line = given.length > MOST_CHARACTERS ? given : decodeEntities(given)
  const unread = {
    text: given,
    amount: null,
    upTo: null,
    alternative: null,
    about: false,
    prefix: '',
    qualifier: '',
    name: line,
    heading: false,
  }
  if (line.length > MOST_CHARACTERS) return { ingredient: unread, text: line }
  const { text, originOf } = normalise(line, locale.decimal)
  const written = (from: number, to = text.length): string =>
    line.slice(originOf(from), originOf(to)).replace(NO_BREAK_SPACES, ' ').trim()
  const plain = {
    text,
    start: skip(BULLET, text, LETTER_BULLET.exec(line)?.[0].length ?? 0),
    locale,
    written,
  }
  const { span, ...read } =
    readHeading(plain) ??
    readAmountFirst(plain) ??
    readInOwnOrder(plain) ??
    readNameFirst(plain) ??
    readTimesAfterName(plain) ??
    {}
  const fluid = withFluidOunces(read, locale)
  return {
    ingredient: { ...unread, name: written(plain.start), ...read, ...fluid },
    text: line,
    hasBareOunces: !!fluid,
    span: span && {
      ...span,
      lineStart: originOf(plain.start),
      start: originOf(span.start),
      amountEnd: originOf(span.amountEnd),
      end: originOf(span.end),
    },
  }
}

/**
 * Parses one line of a recipe. If the amount is unclear, `amount` is `null` and the text is left unchanged.
 * @example
 * parseIngredient('1½ cups plain flour').amount // { value: 1.5, unit: 'cupUS' }
 */
export function parseIngredient(line: string, options: LanguageOptions = {}): Ingredient {
  return splitLine(line, localeOf(options)).ingredient
}
