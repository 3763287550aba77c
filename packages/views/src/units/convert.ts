import { decimalScale, isShort } from './decimal.js'
import { add, divide, gcd, multiply, subtract, toNumber, toRatio, type Ratio } from './ratio.js'
import { isLinear, isReciprocal, isScale, type Converter, type UnitTable, type Unit } from './table.js'
import type { Quantity } from './types.js'

const SAFE = 2 ** 53

/** `value × slope + intercept`, to the nearest double. */
export const affine = (slope: Ratio, intercept: Ratio = [0n, 1n]): Converter => {
  const terms = [slope[0] * intercept[1], intercept[0] * slope[1], slope[1] * intercept[1]]
  const common = terms.reduce(gcd)
  const [times, plus, over] = terms.map((term) => Number(term / common)) as [number, number, number]
  return (value) => {
    // Most typed numbers have at most three decimals, so checking for that first skips the loop in `decimalScale`.
    const isThousandths = Math.abs(value) < 1e6 && Math.round(value * 1e3) / 1e3 === value
    const scale = isThousandths ? 1e3 : decimalScale(value)
    const product = Math.round(value * scale) * times
    // While every integer is below 2^53, the division is the only step that rounds.
    if (scale && Math.abs(product) + Math.abs(plus * scale) < SAFE && over * scale < SAFE) {
      return (product + plus * scale) / (over * scale)
    }
    // A value with over 15 digits is already inexact, so float arithmetic is enough. That does not hold with an offset,
    // where subtraction could cancel the leading digits.
    if (!scale && !plus && times + over < SAFE && Math.abs(value) < 1e15 && !isShort(value)) {
      return (value * times) / over
    }
    return toNumber(add(multiply(toRatio(value), slope), intercept))
  }
}

const offsetOf = (unit: Unit): Ratio => toRatio(unit.definition.offset ?? 0)

/** The exact amount in base units. The denominator is 0 if the amount has no finite value in base units. */
export const inBase = (unit: Unit, value: number): Ratio => {
  const { toBase, reciprocal } = unit.definition
  if (!toBase) return (reciprocal ? divide : multiply)(unit.scale, add(toRatio(value), offsetOf(unit)))
  const base = toBase(value)
  return isFinite(base) ? toRatio(base) : [0n, 0n]
}

const fromBase = (unit: Unit, base: Ratio): number => {
  const { fromBase, reciprocal } = unit.definition
  if (fromBase) return fromBase(toNumber(base))
  return toNumber(subtract(reciprocal ? divide(unit.scale, base) : divide(base, unit.scale), offsetOf(unit)))
}

const createConverter = (from: Unit, to: Unit): Converter => {
  if (from === to) return (value) => value
  if (!isScale(from) || !isScale(to)) {
    return (value) => fromBase(to, inBase(from, value))
  }
  const slope = divide(from.scale, to.scale)
  return affine(slope, subtract(multiply(offsetOf(from), slope), offsetOf(to)))
}

export const converter = (from: Unit, to: Unit): Converter =>
  (from.converters[to.ordinal] ??= createConverter(from, to))

/** `null` if the unit cannot express the amount, as litres per 100 km cannot express 0 mpg. */
export const amountIn = (table: UnitTable, { value, unit }: Quantity, to: Unit): number | null => {
  const amount = converter(table.unit(unit), to)(value)
  return isFinite(amount) ? amount : null
}

export const isBelowMinimum = ({ definition: { minimum } }: UnitTable, unit: Unit, value: number): boolean =>
  minimum !== undefined && toNumber(inBase(unit, value)) < minimum

/** The least that a kind allows, such as absolute zero, as a number in `unit`. */
export function minimumIn({ definition: { minimum }, units }: UnitTable, unit: Unit): number | undefined {
  const base = units.find(isLinear)
  if (minimum === undefined || !base || isReciprocal(unit)) return minimum === 0 ? 0 : undefined
  const least = converter(base, unit)((minimum * Number(base.scale[1])) / Number(base.scale[0]))
  return isFinite(least) ? least : undefined
}
