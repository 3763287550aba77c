import { Angle } from '../../kinds/angle.js'
import { tableOf } from '../../units/kind.js'
import { fail } from '../errors.js'
import { describe, mathUnit } from '../units/catalogue.js'
import { basesOf, sameBases, type Compound } from '../units/compound.js'
import { absolute, add, lead, notReading } from './arithmetic.js'
import { cross, determinant, dot, norm } from './matrix.js'
import { power, root } from './powers.js'
import { modulo, roundHalfAway, roundTo } from './rounding.js'
import { alongside, apply, convert, hasUnit, pure, scalar, toPure, type Value } from './value.js'

export interface Callable {
  readonly least: number
  readonly most: number
  readonly call: (...values: Value[]) => Value
}

const angleUnit = (id: string): Compound => [[mathUnit(tableOf(Angle), tableOf(Angle).unit(id)), 1]]

/** At whole multiples of 30° or 45° the answer is exact: sin 180° is 0, and tan 90° has none. */
const trigonometric =
  (work: (radians: number) => number) =>
  (angle: Value): Value => {
    const radian = angleUnit('radian')
    const bases = basesOf(angle.unit)
    if (bases.size && !sameBases(bases, basesOf(radian)))
      fail('dimension-mismatch', `An angle is needed here, not ${describe(angle.unit)}.`)
    const result = apply(convert(angle, radian), [], work)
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
    apply(toPure(value), [], work)
const inverse =
  (work: (amount: number) => number) =>
  (value: Value): Value =>
    apply(toPure(value), angleUnit('radian'), work)

const logarithm = (work: (amount: number) => number): ((value: Value) => Value) =>
  numeric((amount) => (amount > 0 ? work(amount) : fail('domain', 'A logarithm needs a number above zero.')))

function log(value: Value, base = pure(10)): Value {
  const divisor = logarithm(Math.log)(base).amount || fail('domain', 'A logarithm cannot have the base 1.')
  return logarithm((amount) => Math.log(amount) / divisor)(value)
}

function atan2(y: Value, x: Value): Value {
  const across = alongside(scalar(y), scalar(x), 'compare')
  const angle = apply(y, angleUnit('radian'), (up) => Math.atan2(up, across.amount))
  return {
    ...angle,
    spread: angle.spread + apply(across, [], (varied) => Math.atan2(y.amount, varied)).spread,
  }
}

/** The second argument is a count of decimals, or an amount to round to a multiple of. */
const rounding =
  (round: (steps: number) => number) =>
  (value: Value, step = pure(0)): Value => {
    if (hasUnit(step)) return roundTo(value, step, round)
    if (!Number.isInteger(scalar(step).amount))
      fail('domain', 'Give a whole number of decimals, or an amount with a unit.')
    return roundTo(value, pure(Number(`1e${-step.amount}`), value.unit), round)
  }

const extreme =
  (sign: number) =>
  (...values: Value[]): Value =>
    scalar(values.reduce((kept, next) => (lead(kept, next) * sign < 0 ? next : kept)))

const takes = (least: number, most: number, call: Callable['call']): Callable => ({ least, most, call })

const FUNCTIONS: Readonly<Record<string, Callable>> = {
  sin: takes(1, 1, trigonometric(Math.sin)),
  cos: takes(1, 1, trigonometric(Math.cos)),
  tan: takes(1, 1, trigonometric(Math.tan)),
  asin: takes(1, 1, inverse(Math.asin)),
  acos: takes(1, 1, inverse(Math.acos)),
  atan: takes(1, 1, inverse(Math.atan)),
  atan2: takes(2, 2, atan2),
  sqrt: takes(1, 1, (value) => power(value, pure(0.5))),
  root: takes(2, 2, root),
  pow: takes(2, 2, power),
  abs: takes(1, 1, (value) => (value.cells ? norm(value) : absolute(value))),
  min: takes(1, Infinity, extreme(-1)),
  max: takes(1, Infinity, extreme(1)),
  round: takes(1, 2, rounding(roundHalfAway)),
  floor: takes(1, 2, rounding(Math.floor)),
  ceil: takes(1, 2, rounding(Math.ceil)),
  exp: takes(1, 1, numeric(Math.exp)),
  ln: takes(1, 1, logarithm(Math.log)),
  log: takes(1, 2, log),
  dot: takes(2, 2, dot),
  cross: takes(2, 2, cross),
}

const hypot = (first: Value, ...rest: Value[]): Value =>
  power(
    rest.reduce(
      (sum, next) => add(sum, power(alongside(first, next, 'combine'), pure(2))),
      power(first, pure(2)),
    ),
    pure(0.5),
  )

/** A sheet may define one of these names on a later line than it uses it. */
const YIELDING_FUNCTIONS: Readonly<Record<string, Callable>> = {
  log10: takes(1, 1, logarithm(Math.log10)),
  log2: takes(1, 1, logarithm(Math.log2)),
  cbrt: takes(1, 1, (value) => root(value, pure(3))),
  hypot: takes(1, Infinity, hypot),
  sign: takes(1, 1, (value) => pure(Math.sign(scalar(notReading(value)).amount))),
  trunc: takes(1, 2, rounding(Math.trunc)),
  mod: takes(2, 2, modulo),
  sinh: takes(1, 1, numeric(Math.sinh)),
  cosh: takes(1, 1, numeric(Math.cosh)),
  tanh: takes(1, 1, numeric(Math.tanh)),
  asinh: takes(1, 1, numeric(Math.asinh)),
  acosh: takes(1, 1, numeric(Math.acosh)),
  atanh: takes(1, 1, numeric(Math.atanh)),
  det: takes(1, 1, determinant),
}

export const yieldsToSheet = (name: string): boolean => Object.hasOwn(YIELDING_FUNCTIONS, name)

export const builtIn = (name: string): Callable | undefined =>
  [FUNCTIONS, YIELDING_FUNCTIONS].find((table) => Object.hasOwn(table, name))?.[name]
