import { matchAt } from '../../text/number-patterns.js'
import { dimensionOf, withCount, raise, sameDimension, type CompoundUnit } from '../units/compound.js'
import type { Ambiguity } from './ambiguities.js'
import type { Vocabulary } from './vocabulary.js'
import { NAME, powerOf, QUALIFIED_NAME, QUALIFIER_GAP } from './patterns.js'
import { writtenUnitAt, type WrittenUnit } from './written-unit/index.js'

// Reads a divisor's unit when it is a rate with words or a count: `350 sq ft/gal`, `8 L/100km`, `250 mg per 5 mL`.

const PER = / ?\/ ?| per /y
/** Example: the `100` of `L/100km` */
const COUNT = /(\d+(?:\.\d+)?) ?/y
/** Examples: `^2`, `³` */
const POWER = /\^\d(?![\d.])|[²³]/y
/** The unit before one of these belongs to a longer term. Examples: `^0.5`, the bracket of a call */
const TERM_CONTINUES = / *(\^|\*\*)|[(⁻]/y

function unitAt(text: string, at: number, vocabulary: Vocabulary): WrittenUnit | undefined {
  const written = matchAt(QUALIFIED_NAME, text, at)?.[0] ?? matchAt(NAME, text, at)?.[0] ?? ''
  const name = written.replace(QUALIFIER_GAP, ' ')
  const unit = name && !vocabulary.isVariable(name) ? vocabulary.unit(name) : undefined
  const power = matchAt(POWER, text, at + written.length)?.[0] ?? ''
  const end = at + written.length + power.length
  const longer = writtenUnitAt(text, at, vocabulary)
  if (longer && (!unit || longer.end >= end)) return longer
  return unit && { unit: [[unit, power ? powerOf(power) : 1]], end }
}

/** The `100km` of `L/100km`, as a unit of that size. */
function countedUnitAt(
  text: string,
  at: number,
  vocabulary: Vocabulary,
): (WrittenUnit & { count?: string }) | undefined {
  const [written = '', count] = matchAt(COUNT, text, at) ?? []
  const found = unitAt(text, at + written.length, vocabulary)
  if (!found || !count) return found
  const [[part, power] = [], ...rest] = found.unit
  if (!part || power !== 1 || part.offset || !Number(count)) return
  return { unit: [[withCount(part, count), 1], ...rest], end: found.end, count }
}

/** The division whose divisor may be a rate. Example: `1200 sq ft / 350 sq ft/gal` */
export interface Division {
  /** The divisor's number. */
  readonly number: string
  /** Whether a space precedes the division's slash. */
  readonly isSpaced: boolean
  /** The dividend's unit, if it is written straight before the slash. */
  readonly dividend?: CompoundUnit
}

/**
 * Reads the rate at `at`. If its slash could also be a second division, it returns an ambiguity, with or without the
 * rate.
 */
export function rateAt(
  text: string,
  at: number,
  vocabulary: Vocabulary,
  { number, isSpaced, dividend }: Division,
): { rate?: WrittenUnit; ambiguity?: Ambiguity } {
  const top = unitAt(text, at, vocabulary)
  const per = top && matchAt(PER, text, top.end)?.[0]
  const bottom = per ? countedUnitAt(text, top.end + per.length, vocabulary) : undefined
  if (!top || !per || !bottom || matchAt(TERM_CONTINUES, text, bottom.end)) return {}
  if (per === ' per ' && vocabulary.isVariable('per')) return {}

  const [above, below] = [text.slice(at, top.end), text.slice(top.end + per.length, bottom.end)]
  const rate = { unit: [...top.unit, ...raise(bottom.unit, -1)], end: bottom.end }
  const isListed = !!vocabulary.unitBySpelling(`${above}/${below}`)
  const cancels = !!dividend && sameDimension(dimensionOf(dividend), dimensionOf(top.unit))
  const isTight = per === '/'
  if (per === ' per ' || (isTight && (!bottom.count || isListed)) || (!bottom.count && cancels))
    return { rate }
  // A chain of divisions with equal spacing is ordinary arithmetic.
  if (!isTight && (bottom.count || !isListed)) return {}
  const message = `“${number} ${above}${per}${below}” can be read two ways. Write “(${number} ${above}/${below})” for a rate, or “/ (${number} ${above}) / (${bottom.count ? '' : '1 '}${below})” to divide twice.`
  return { rate: isTight && isSpaced ? rate : undefined, ambiguity: { message, isAboutSlash: true } }
}
