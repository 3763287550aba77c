import { Temperature } from '../../kinds/temperature.js'
import { tableOf } from '../../units/kind.js'
import { fail } from '../errors.js'
import { ambiguitiesIn, mentionsPi, type Node } from '../syntax/tree.js'
import { mathUnit } from '../units/catalogue.js'
import { dimensionOf, sameDimension, writeUnit, type CompoundUnit } from '../units/compound.js'
import { ANGULAR_SPEED, FREQUENCY, TEMPERATURE } from '../units/dimensions.js'
import { convertOrInvert, isReciprocalConversion } from '../values/quantities.js'
import { convert, rescale, type Value } from '../values/value.js'
import { conversionWarning, hasRevolutions, PI_WITH_REVOLUTIONS, RADIANS_AS_HERTZ } from './value-warnings.js'

/** Facts about the expression before `to`. They are computed once for a chain of several `to`. */
export interface ConversionSource {
  /** Whether it is one number and its unit. */
  readonly isLiteral: boolean
  /** Whether it mentions π. If so, the user has supplied the 2π, and 1/s may convert to rad/s. */
  readonly hasPi: boolean
  /** Whether it is a root such as √(k/m), which is already in radians per second. */
  readonly isRoot: boolean
  readonly slashAmbiguity: string | undefined
}

function isLiteral(node: Node): boolean {
  if (node.type === 'negate') return isLiteral(node.items[0]!)
  return node.type === 'chain' && `${node.operators}` === ' ' && node.items[0]!.type === 'number'
}

/** Examples: `sqrt(k/m)`, `1/sqrt(L C)` */
function isRoot(node: Node): boolean {
  if (node.type === 'call') return node.name === 'sqrt'
  return (
    node.type === 'chain' &&
    `${node.operators}` === '/' &&
    node.items[0]!.type === 'number' &&
    isRoot(node.items[1]!)
  )
}

export const conversionSourceOf = (node: Node): ConversionSource => ({
  isLiteral: isLiteral(node),
  hasPi: mentionsPi(node),
  isRoot: isRoot(node),
  slashAmbiguity: ambiguitiesIn(node).find(({ isAboutSlash }) => isAboutSlash)?.message,
})

function asDegrees(unit: CompoundUnit): CompoundUnit {
  const table = tableOf(Temperature)
  const symbol = writeUnit(unit)
  const id = symbol === 'C' ? 'celsius' : symbol === 'F' ? 'fahrenheit' : undefined
  return id ? [[mathUnit(table, table.unit(id)), 1]] : unit
}

/**
 * Reads the letters of `72 F to C` as degrees, since farads cannot convert to coulombs. The source's letter counts only
 * in a literal: `80 F - 60 F` would be taken for a temperature and not a difference.
 */
function convertDegrees(value: Value, unit: CompoundUnit, source: ConversionSource): Value | undefined {
  const [from, to] = [source.isLiteral ? asDegrees(value.unit) : value.unit, asDegrees(unit)]
  const areTemperatures = [from, to].every((each) => sameDimension(dimensionOf(each), TEMPERATURE))
  const isNeeded = !sameDimension(dimensionOf(value.unit), dimensionOf(unit))
  return areTemperatures && isNeeded ? convert({ ...value, unit: from }, to) : undefined
}

export function convertTo(
  value: Value,
  unit: CompoundUnit,
  source: ConversionSource,
  warn?: (message: string | undefined) => void,
): Value {
  // A reciprocal conversion succeeds for both interpretations of the slash, so it would hide a wrong guess.
  if (source.slashAmbiguity && isReciprocalConversion(value.unit, unit)) fail('syntax', source.slashAmbiguity)
  const isAngular =
    sameDimension(dimensionOf(value.unit), FREQUENCY) && sameDimension(dimensionOf(unit), ANGULAR_SPEED)
  if (isAngular && source.hasPi && hasRevolutions(unit)) warn?.(PI_WITH_REVOLUTIONS)
  if (source.isRoot && !source.hasPi && writeUnit(unit).endsWith('Hz')) warn?.(RADIANS_AS_HERTZ)
  warn?.(conversionWarning(value.unit, unit))
  const converted =
    isAngular && (source.hasPi || source.isRoot)
      ? rescale(value, unit)
      : (convertDegrees(value, unit, source) ?? convertOrInvert(value, unit))
  return { ...converted, origin: 'requested' }
}
