import { magnitude } from '../../units/decimal.js'
import { toNumber } from '../../units/ratio.js'
import { isLinear } from '../../units/table.js'
import { attempt, MathError } from '../errors.js'
import { catalogueTables, kindBases, mathUnit } from '../units/catalogue.js'
import {
  basesOf,
  sameBases,
  sameScale,
  scaleOf,
  writeUnit,
  uncounted,
  type Bases,
  type Compound,
  type MathUnit,
} from '../units/compound.js'
import { snap } from '../units/numbers.js'
import { SI_PREFIXES } from '../units/prefixes.js'
import { rescale, type Value } from '../values/value.js'
import { unitOfTrade, usualUnit } from './trade-units.js'
import { findUnit, stemOf } from './unit-names.js'

const NAMED = 'N J W Pa V A Ω F C H S Wb T'.split(' ')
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
const PER_SECOND = /^[mµnp]?s⁻¹$/
/** Builders' forces times a length are moments, and not energy. */
const MOMENT = /^[kM]N·[cm]?m$|^[cm]?m·[kM]N$/
/** Nobody says megametre or kilosecond. */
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

function inBaseUnits(bases: Bases): Compound | undefined {
  const symbols = [...bases.keys()].map((base) => BASE_SYMBOLS.get(base))
  return symbols.every(Boolean)
    ? [...bases.values()].map((power, index) => [findUnit(symbols[index]!)!, power])
    : undefined
}

/** The catalogue's unit of exactly this size: kW × h is a kWh, and lbf/in² a psi. */
function catalogueTwin(unit: Compound): MathUnit | undefined {
  const [bases, scale] = [basesOf(unit), scaleOf(unit)]
  const table = catalogueTables().find((candidate) => sameBases(kindBases(candidate), bases))
  const twin = table?.units.find((candidate) => isLinear(candidate) && sameScale(candidate.scale, scale))
  // A computed rate, such as air changes per minute, should not be shown in bpm.
  return twin?.id === 'beatPerMinute' ? undefined : twin && mathUnit(table!, twin)
}

function simplerUnit(unit: Compound): Compound {
  const bases = basesOf(unit)
  if (!bases.size) return []
  const whole = unit.every(([, power]) => Number.isInteger(power))
  const written = writeUnit(unit)
  if (PER_SECOND.test(written)) return [[findUnit('Hz')!, 1]]
  if ((unit.length === 1 && whole) || MOMENT.test(written)) return unit
  const ofTrade = unitOfTrade(unit)
  if (ofTrade) return ofTrade
  const named = NAMED.map((symbol) => findUnit(symbol)!).find((candidate) =>
    sameBases(candidate.bases, bases),
  )
  const metric = Number.isInteger(snap(Math.log10(toNumber(scaleOf(unit)))))
  // A long metric product has the size of a quintal or a decimetre only by chance.
  const twin = metric && bases.size === 1 && unit.length > 2 ? undefined : catalogueTwin(unit)
  const single = named && metric ? named : (twin ?? (unit.length > 2 ? named : undefined))
  if (single) return [[single, 1]]
  const lineLoad: Compound = [
    [findUnit('N')!, 1],
    [findUnit('m')!, -1],
  ]
  if (metric && sameBases(bases, basesOf(lineLoad))) return lineLoad
  const cancelled =
    bases.size < Math.min(3, unit.length) || (!whole && [...bases.values()].every(Number.isInteger))
  return (cancelled && inBaseUnits(bases)) || usualUnit(unit) || unit
}

/** Moves the first unit's prefix so that the number is of a handy size. */
function handierPrefix(value: Value): Value {
  const [[first, power] = [], ...rest] = value.unit
  const size = Math.abs(value.amount)
  const stem = first && power === 1 && !value.cells && size && (size < 0.1 || size >= 1000) && stemOf(first)
  if (!stem || !sameBases(findUnit(stem)!.bases, first.bases)) return value
  const inStem = rescale(value, [[findUnit(stem)!, 1], ...rest])
  const wanted = Math.min(
    LARGEST_POWER[stem] ?? 12,
    Math.max(-12, Math.floor((magnitude(inStem.amount) - 1) / 3) * 3),
  )
  const symbol = (SI_PREFIXES.find((prefix) => prefix.power === wanted)?.symbol ?? '') + stem
  const prefixed = findUnit(symbol)
  return prefixed && stemOf(prefixed) === stem ? rescale(value, [[prefixed, 1], ...rest]) : value
}

/** A result in the unit that a person would give it in. One that `to` asked for stays. */
export function tidy(result: Value): Value {
  const value = { ...result, amount: snap(result.amount), spread: snap(result.spread) }
  if (value.origin === 'chosen') return value
  const tidied = attempt(() =>
    handierPrefix(value.origin === 'computed' ? rescale(value, simplerUnit(uncounted(value.unit))) : value),
  )
  return tidied instanceof MathError ? value : tidied
}
