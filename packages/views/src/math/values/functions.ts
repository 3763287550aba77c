import { Angle } from '../../kinds/angle.js'
import { tableOf } from '../../units/kind.js'
import { fail } from '../errors.js'
import { dimensionPhrase, mathUnit } from '../units/catalogue.js'
import { dimensionOf, sameDimension, type CompoundUnit } from '../units/compound.js'
import { absolute, add, difference, rejectAbsoluteTemperature } from './arithmetic.js'
import { cross, determinant, dot, norm } from './matrix.js'
import { power, root } from './powers.js'
import { modulo, roundHalfAway, roundTo } from './rounding.js'
import {
  convertToUnitOf,
  applyFunction,
  convert,
  hasUnit,
  makeValue,
  requireScalar,
  toDimensionless,
  type Value,
} from './value.js'

export interface Callable {
  readonly minArguments: number
  readonly maxArguments: number
  readonly call: (...values: Value[]) => Value
}

const angleUnit = (id: string): CompoundUnit => [[mathUnit(tableOf(Angle), tableOf(Angle).unit(id)), 1]]

/** At whole multiples of 30° or 45° the answer is exact: sin 180° is 0, and tan 90° has none. */
const trigonometric =
  (work: (radians: number) => number) =>
  (angle: Value): Value => {
    const radian = angleUnit('radian')
    const dimension = dimensionOf(angle.unit)
    if (dimension.size && !sameDimension(dimension, dimensionOf(radian)))
      fail('dimension-mismatch', `An angle is needed here, not ${dimensionPhrase(angle.unit)}.`)
    const result = applyFunction(convert(angle, radian), [], work)
    const degrees = convert(angle, angleUnit('degree')).amount
    if (degrees % 15 || Math.abs(degrees) > 1e6) return result
    const near = work(((degrees % 360) * Math.PI) / 180)
    if (Math.abs(near) > 1e12) fail('domain', 'This angle has no tangent.')
    const half = Math.round(near * 2) / 2 + 0
    return { ...result, amount: Math.abs(near - half) < 1e-12 ? half : near }
  }

const numeric =
  (work: (amount: number) => number) =>
  (value: Value): Value =>
    applyFunction(toDimensionless(value), [], work)
const inverse =
  (work: (amount: number) => number) =>
  (value: Value): Value =>
    applyFunction(toDimensionless(value), angleUnit('radian'), work)

const logarithm = (work: (amount: number) => number): ((value: Value) => Value) =>
  numeric((amount) => (amount > 0 ? work(amount) : fail('domain', 'A logarithm needs a number above zero.')))

function log(value: Value, base = makeValue(10)): Value {
  const divisor = logarithm(Math.log)(base).amount || fail('domain', 'A logarithm cannot have the base 1.')
  return logarithm((amount) => Math.log(amount) / divisor)(value)
}

function atan2(y: Value, x: Value): Value {
  const across = convertToUnitOf(requireScalar(y), requireScalar(x), 'compare')
  const angle = applyFunction(y, angleUnit('radian'), (up) => Math.atan2(up, across.amount))
  return {
    ...angle,
    uncertainty:
      angle.uncertainty + applyFunction(across, [], (varied) => Math.atan2(y.amount, varied)).uncertainty,
  }
}

/** The second argument is a count of decimals, or an amount to round to a multiple of. */
const rounding =
  (round: (steps: number) => number) =>
  (value: Value, step = makeValue(0)): Value => {
    if (hasUnit(step)) return roundTo(value, step, round)
    if (!Number.isInteger(requireScalar(step).amount))
      fail('domain', 'Give a whole number of decimals, or an amount with a unit.')
    return roundTo(value, makeValue(Number(`1e${-step.amount}`), value.unit), round)
  }

const extreme =
  (sign: number) =>
  (...values: Value[]): Value =>
    requireScalar(values.reduce((kept, next) => (difference(kept, next) * sign < 0 ? next : kept)))

const withArity = (minArguments: number, maxArguments: number, call: Callable['call']): Callable => ({
  minArguments,
  maxArguments,
  call,
})

const FUNCTIONS: Readonly<Record<string, Callable>> = {
  sin: withArity(1, 1, trigonometric(Math.sin)),
  cos: withArity(1, 1, trigonometric(Math.cos)),
  tan: withArity(1, 1, trigonometric(Math.tan)),
  asin: withArity(1, 1, inverse(Math.asin)),
  acos: withArity(1, 1, inverse(Math.acos)),
  atan: withArity(1, 1, inverse(Math.atan)),
  atan2: withArity(2, 2, atan2),
  sqrt: withArity(1, 1, (value) => power(value, makeValue(0.5))),
  root: withArity(2, 2, root),
  pow: withArity(2, 2, power),
  abs: withArity(1, 1, (value) => (value.cells ? norm(value) : absolute(value))),
  min: withArity(1, Infinity, extreme(-1)),
  max: withArity(1, Infinity, extreme(1)),
  round: withArity(1, 2, rounding(roundHalfAway)),
  floor: withArity(1, 2, rounding(Math.floor)),
  ceil: withArity(1, 2, rounding(Math.ceil)),
  exp: withArity(1, 1, numeric(Math.exp)),
  ln: withArity(1, 1, logarithm(Math.log)),
  log: withArity(1, 2, log),
  dot: withArity(2, 2, dot),
  cross: withArity(2, 2, cross),
}

const hypot = (first: Value, ...rest: Value[]): Value =>
  power(
    rest.reduce(
      (sum, next) => add(sum, power(convertToUnitOf(first, next, 'combine'), makeValue(2))),
      power(first, makeValue(2)),
    ),
    makeValue(0.5),
  )

/** Unlike `FUNCTIONS`, these give way to a sheet's own definition even if that comes on a later line. */
const REDEFINABLE_FUNCTIONS: Readonly<Record<string, Callable>> = {
  log10: withArity(1, 1, logarithm(Math.log10)),
  log2: withArity(1, 1, logarithm(Math.log2)),
  cbrt: withArity(1, 1, (value) => root(value, makeValue(3))),
  hypot: withArity(1, Infinity, hypot),
  sign: withArity(1, 1, (value) =>
    makeValue(Math.sign(requireScalar(rejectAbsoluteTemperature(value)).amount)),
  ),
  trunc: withArity(1, 2, rounding(Math.trunc)),
  mod: withArity(2, 2, modulo),
  sinh: withArity(1, 1, numeric(Math.sinh)),
  cosh: withArity(1, 1, numeric(Math.cosh)),
  tanh: withArity(1, 1, numeric(Math.tanh)),
  asinh: withArity(1, 1, numeric(Math.asinh)),
  acosh: withArity(1, 1, numeric(Math.acosh)),
  atanh: withArity(1, 1, numeric(Math.atanh)),
  det: withArity(1, 1, determinant),
}

export const isRedefinable = (name: string): boolean => Object.hasOwn(REDEFINABLE_FUNCTIONS, name)

export const builtIn = (name: string): Callable | undefined =>
  [FUNCTIONS, REDEFINABLE_FUNCTIONS].find((table) => Object.hasOwn(table, name))?.[name]
