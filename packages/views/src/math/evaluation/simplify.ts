import { magnitude } from '../../units/decimal.js'
import { toNumber } from '../../units/ratio.js'
import { isLinear } from '../../units/table.js'
import { attempt, MathError } from '../errors.js'
import { primaryTables, dimensionOfKind, mathUnit } from '../units/catalogue.js'
import {
  dimensionOf,
  sameDimension,
  sameScale,
  scaleOf,
  writeUnit,
  withoutCounts,
  type DimensionMap,
  type CompoundUnit,
  type MathUnit,
} from '../units/compound.js'
import { snapToDecimal } from '../units/numbers.js'
import { SI_PREFIXES } from '../units/prefixes.js'
import { rescale, type Value } from '../values/value.js'
import { bendingMomentUnit, conventionalUnit } from './conventional-units.js'
import { findUnit, unprefixedSymbol } from './unit-names.js'

const NAMED_SI_UNITS = 'N J W Pa V A Ω F C H S Wb T'.split(' ')
const BASE_SYMBOLS = /* @__PURE__ */ new Map(
  Object.entries({
    mass: 'kg',
    length: 'm',
    time: 's',
    current: 'A',
    temperature: 'K',
    amount: 'mol',
    luminosity: 'cd',
    angle: 'rad',
    data: 'bit',
  }),
)
/** Examples: `s⁻¹`, `ms⁻¹` */
const PER_SECOND = /^[mµnp]?s⁻¹$/
/** Bending moments, which must not be simplified to joules. Examples: `kN·m`, `mm·MN` */
const MOMENT = /^[kM]N·[cm]?m$|^[cm]?m·[kM]N$/
/** The largest prefix that a result gets, as a power of ten. It rules out units such as megametres and kiloseconds. */
const LARGEST_POWER: Readonly<Record<string, number>> = {
  m: 3,
  g: 3,
  s: 0,
  L: 0,
  K: 0,
  rad: 0,
  bar: 0,
  cal: 3,
}

function inBaseUnits(dimension: DimensionMap): CompoundUnit | undefined {
  const symbols = [...dimension.keys()].map((base) => BASE_SYMBOLS.get(base))
  return symbols.every(Boolean)
    ? [...dimension.values()].map((power, index) => [findUnit(symbols[index]!)!, power])
    : undefined
}

/** The catalogue's unit of exactly this size: kW × h is a kWh, and lbf/in² a psi. */
function catalogueEquivalent(unit: CompoundUnit): MathUnit | undefined {
  const [dimension, scale] = [dimensionOf(unit), scaleOf(unit)]
  const table = primaryTables().find((candidate) => sameDimension(dimensionOfKind(candidate), dimension))
  const equivalent = table?.units.find(
    (candidate) => isLinear(candidate) && sameScale(candidate.scale, scale),
  )
  // A computed rate, such as air changes per minute, should not be shown in bpm.
  return equivalent?.id === 'beatPerMinute' ? undefined : equivalent && mathUnit(table!, equivalent)
}

function simplerUnit(unit: CompoundUnit): CompoundUnit {
  const dimension = dimensionOf(unit)
  if (!dimension.size) return []
  const whole = unit.every(([, power]) => Number.isInteger(power))
  const written = writeUnit(unit)
  if (PER_SECOND.test(written)) return [[findUnit('Hz')!, 1]]
  if ((unit.length === 1 && whole) || MOMENT.test(written)) return unit
  const moment = bendingMomentUnit(unit)
  if (moment) return moment
  const named = NAMED_SI_UNITS.map((symbol) => findUnit(symbol)!).find((candidate) =>
    sameDimension(candidate.dimension, dimension),
  )
  const metric = Number.isInteger(snapToDecimal(Math.log10(toNumber(scaleOf(unit)))))
  // A product of three or more metric units equals a quintal or a decimetre only by chance, so it is not named as one.
  const equivalent = metric && dimension.size === 1 && unit.length > 2 ? undefined : catalogueEquivalent(unit)
  const single = named && metric ? named : (equivalent ?? (unit.length > 2 ? named : undefined))
  if (single) return [[single, 1]]
  const lineLoad: CompoundUnit = [
    [findUnit('N')!, 1],
    [findUnit('m')!, -1],
  ]
  if (metric && sameDimension(dimension, dimensionOf(lineLoad))) return lineLoad
  const cancelled =
    dimension.size < Math.min(3, unit.length) || (!whole && [...dimension.values()].every(Number.isInteger))
  return (cancelled && inBaseUnits(dimension)) || conventionalUnit(unit) || unit
}

/** Changes the first unit's SI prefix if the number is below 0.1, or 1000 or more. */
function withReadablePrefix(value: Value): Value {
  const [[first, power] = [], ...rest] = value.unit
  const size = Math.abs(value.amount)
  const stem =
    first && power === 1 && !value.cells && size && (size < 0.1 || size >= 1000) && unprefixedSymbol(first)
  if (!stem || !sameDimension(findUnit(stem)!.dimension, first.dimension)) return value
  const inStem = rescale(value, [[findUnit(stem)!, 1], ...rest])
  const wanted = Math.min(
    LARGEST_POWER[stem] ?? 12,
    Math.max(-12, Math.floor((magnitude(inStem.amount) - 1) / 3) * 3),
  )
  const symbol = (SI_PREFIXES.find((prefix) => prefix.power === wanted)?.symbol ?? '') + stem
  const prefixed = findUnit(symbol)
  return prefixed && unprefixedSymbol(prefixed) === stem ? rescale(value, [[prefixed, 1], ...rest]) : value
}

/** Expresses a result in a conventional unit and prefix. A unit that the user requested with `to` is kept. */
export function simplify(result: Value): Value {
  const value = {
    ...result,
    amount: snapToDecimal(result.amount),
    uncertainty: snapToDecimal(result.uncertainty),
  }
  if (value.origin === 'requested') return value
  const simplified = attempt(() =>
    withReadablePrefix(
      value.origin === 'computed' ? rescale(value, simplerUnit(withoutCounts(value.unit))) : value,
    ),
  )
  return simplified instanceof MathError ? value : simplified
}
