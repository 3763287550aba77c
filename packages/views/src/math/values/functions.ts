import { Angle } from '../../kinds/angle.js'
import { tableOf } from '../../units/kind.js'
import { fail } from '../errors.js'
import { describe, mathUnit } from '../units/catalogue.js'
import { basesOf, sameBases, type Compound } from '../units/compound.js'
import { absolute, lead } from './arithmetic.js'
import { cross, dot, norm } from './matrix.js'
import { power, root } from './powers.js'
import { roundHalfAway, roundTo } from './rounding.js'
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

export const builtIn = (name: string): Callable | undefined =>
  Object.hasOwn(FUNCTIONS, name) ? FUNCTIONS[name] : undefined
