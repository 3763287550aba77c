import { toNumber, toRatio } from '../units/ratio.js'
import type { Unit } from '../units/table.js'
import type { UnitMatch, ParseContext } from './choose-unit.js'
import { refuse, type Refusal } from './errors.js'
import { findUnit, refuseUnit } from './find-unit.js'
import { matchAt } from './number-patterns.js'
import { readNumber, type NumberToken } from './read-number.js'

/**
 * What stands before a number.
 * - `space` (or a comma) may join parts, or lead to the same amount in other units.
 * - `and`, `plus` and the `dash` of `5'-11"` join parts.
 * - `bracket` (or `=`) and `slash` (or "or") lead to the same amount in other units.
 */
export type Joiner = 'space' | 'and' | 'plus' | 'dash' | 'bracket' | 'slash'

/** A number, and its unit if it has one. */
export interface Token {
  /** The first token has none. */
  readonly joiner?: Joiner
  readonly isNegative: boolean
  readonly number: NumberToken
  readonly spelling: string
  readonly unit?: Unit
  readonly end: number
}

/** Nobody writes more numbers than this in one amount. It keeps the search for readings short. */
const MOST_TOKENS = 13
/** A unit may hold this many runs of digits. Example: `m3/100 km` */
const MOST_NUMBERS_IN_UNIT = 2

const SIGN = /^ *[+-]? */
/** Everything up to the next number. A dot after a letter ends an abbreviation. Example: ` ft. ` in `5 ft. 11 in` */
const UP_TO_NUMBER = /.*?(?=\d|(?<!\p{L})\.\d|(?<= ),\d|$)/suy
const DIGITS = /[.,]?\d*/y
/**
 * The text that leads to the next number. A `-` is a sign only if a space or a mark separates it from the unit before.
 * Examples: `) (`, `, `, ` or `, ` (-`
 */
const JOINER =
  /([)\]]\.? ?)?(, ?)?(?:([([=≈])|([/|]|(?<!\p{L})or(?= ))|(\+)|(&|(?<!\p{L})and(?= )))? ?(?<=[^\p{L}]|^)(?<minus>(?<=[ ([=≈/|])-)?$/iu
/** The builder's dash, as in `5'-11"` and `5' - 11"`. Elsewhere a dash could be a range or a minus. */
const DASH_AFTER_FEET = /(?<=' ?|ft\.?)- ?$/
/** A joiner is no longer than this, so a long text costs no more to split. */
const LONGEST_JOINER = 12
/** Example: the dash of `2-3` */
const ONLY_PUNCTUATION = /^[-+/:*~ .,،]*$/
/**
 * A single amount in brackets after a space. It is a remark, so it must not be read as a multiplication. Example:
 * ` (71 in)`
 */
const ASIDE = / [([][\d.,]+[^-+*/^×\d]*$/y
/** Examples: the `k` of `120k miles`, the `million` of `1.2 million km` */
const MULTIPLIER = /^(?:(k|thousand)|(lakhs?)|million) (.+)$/i

interface Gap {
  readonly spelling: string
  readonly joiner?: Joiner
  readonly isNegative?: boolean
}

const count = (text: string, mark: RegExp): number => text.split(mark).length - 1

/** A last bracket closes an amount, unless it belongs to the unit, as in `gal (UK)`. */
const withoutCloser = (spelling: string): string =>
  count(spelling, /[)\]]/) > count(spelling, /[([]/) ? spelling.replace(/ ?[)\]]\.?$/, '') : spelling

/** Splits what stands between two numbers into the unit of the first, and what leads to the second. */
function splitGap(gap: string): Gap {
  const text = gap.replace(/ +/g, ' ')
  const tail = text.slice(-LONGEST_JOINER)
  const before = (joiner: string): string => text.slice(0, text.length - joiner.length).trim()
  const dash = DASH_AFTER_FEET.exec(tail)
  if (dash) return { spelling: before(dash[0]), joiner: 'dash' }
  const [whole = '', closer = '', , bracket, slash, plus, and, minus] = JOINER.exec(tail) ?? []
  const written = before(whole.slice(closer.length))
  const spelling = withoutCloser(written)
  const kinds: [unknown, Joiner][] = [
    [plus, 'plus'],
    [and, 'and'],
    [slash, 'slash'],
    [bracket || spelling !== written, 'bracket'],
  ]
  return { spelling, joiner: kinds.find(([isThere]) => isThere)?.[1] ?? 'space', isNegative: !!minus }
}

/** Where the next few numbers start, and the end of the text if it comes before them. */
function stopsAfter(text: string, from: number): number[] {
  const stops: number[] = []
  for (let at = from; stops.length <= MOST_NUMBERS_IN_UNIT; at += matchAt(DIGITS, text, at)![0].length) {
    at += matchAt(UP_TO_NUMBER, text, at)![0].length
    stops.push(at)
    if (at === text.length) break
  }
  return stops
}

interface UnitAfter extends Gap {
  readonly match: UnitMatch
  /** The power of ten that a word before the unit stands for. */
  readonly power?: number
  /** Where the next number starts. */
  readonly next: number
}

function unitUpTo(text: string, from: number, next: number, context: ParseContext): UnitAfter {
  const between = text.slice(from, next)
  const gap = next < text.length ? splitGap(between) : { spelling: withoutCloser(between.trim()) }
  if (!gap.spelling) return { ...gap, match: { meanings: [] }, next }
  const match = findUnit(gap.spelling, context)
  const [, thousand, lakh, rest] = (match.meanings.length === 0 && MULTIPLIER.exec(gap.spelling)) || []
  if (!rest) return { ...gap, match, next }
  return { ...gap, match: findUnit(rest, context), power: thousand ? 3 : lakh ? 5 : 6, next }
}

/** The longest unit after a number. It may hold digits, as `m2` and `L/100 km` do. */
function unitAfter(text: string, from: number, context: ParseContext): UnitAfter {
  const candidates = stopsAfter(text, from).map((next) => unitUpTo(text, from, next, context))
  return candidates.findLast(({ match }) => match.meanings.length > 0) ?? candidates[0]!
}

/** The rest of an unknown unit that has digits in it. Example: `/100km` in `kWh/100km` */
const REST_OF_UNIT = /\/\d+ ?\p{L}*|\d*/uy

const scaled = (number: NumberToken, power = 0): NumberToken =>
  power
    ? { ...number, value: toNumber(toRatio([number.value, 10 ** power])), step: number.step * 10 ** power }
    : number

/** Splits text into numbers with their units, or refuses it at the first that is neither. */
export function tokenise(text: string, context: ParseContext): { ok: true; tokens: Token[] } | Refusal {
  const sign = SIGN.exec(text)![0]
  const tokens: Token[] = []
  let before: Omit<Gap, 'spelling'> = { isNegative: sign.includes('-') }
  let start = sign.length
  do {
    const number = readNumber(text, start, context.locale)
    if (!number.ok) return number
    const after = unitAfter(text, number.end, context)
    const { spelling, match, next } = after
    const at = spelling ? Math.max(number.end, text.indexOf(spelling[0]!, number.end)) : number.end
    // Two numbers with no unit between them are a list, unless the first ends an amount, as in `5'11 (180 cm)`.
    const endsAmount = next === text.length || (tokens.length > 0 && after.joiner === 'bracket')
    const isList = spelling ? ONLY_PUNCTUATION.test(spelling) || spelling.startsWith(';') : !endsAmount
    if (tokens.length === MOST_TOKENS || (isList && !match.unit))
      return { ...refuse('several', start, text.length), isFinal: !!matchAt(ASIDE, text, number.end) }
    if (spelling && !match.unit) {
      const rest = match.meanings.length > 0 ? '' : matchAt(REST_OF_UNIT, text, at + spelling.length)?.[0]
      // In `15 kWh/100km`, the unit at fault starts before the slash.
      const last = tokens.at(-1)
      const from =
        last?.spelling && text.slice(last.end, start) === '/' && number.value === 100
          ? last.end - last.spelling.length
          : at
      return refuseUnit(text.slice(from, at) + spelling + (rest ?? ''), from, match, context)
    }
    const { joiner, isNegative = false } = before
    tokens.push({
      joiner,
      isNegative,
      number: scaled(number, after.power),
      spelling,
      unit: match.unit,
      end: at + spelling.length,
    })
    before = after
    start = next
  } while (start < text.length)
  return { ok: true, tokens }
}
