import { format, split, type FormatOptions } from '../text/format.js'
import { roundedIn, type Precision } from '../text/precision.js'
import { amountIn } from '../units/convert.js'
import { tableOf } from '../units/kind.js'
import { checkQuantity, smallest } from '../units/table.js'
import type { Checked, DisplayUnit, Quantity } from '../units/types.js'
import type { Kind } from './types.js'

/**
 * Converts an amount to each unit. `value` is not rounded, and `text` uses `'matched'` precision by default. A unit
 * that cannot express the amount is left out.
 * @example
 * inEveryUnit(Mass, { value: 180, unit: 'pound' }, { units: ['kilogram'] })[0]?.text // '81.6 kg'
 */
export const inEveryUnit = <U extends string, Given extends string = U>(
  kind: Kind<U>,
  quantity: Quantity<Checked<Given, NoInfer<U>>>,
  options: Omit<FormatOptions, 'unit'> & { readonly units?: readonly NoInfer<DisplayUnit<U>>[] } = {},
): { unit: DisplayUnit<U>; value: number; text: string }[] => {
  const table = tableOf(kind)
  const amount = checkQuantity(table, quantity)!
  const { units = kind.units, precision = 'matched' } = options
  return units.flatMap((unit) => {
    const value = amountIn(table, amount, smallest(table.parts(unit)))
    return value === null ? [] : { unit, value, text: format(table, amount, { ...options, unit, precision }) }
  })
}

/**
 * The parts of an amount in a mixed unit. It is rounded first, and each part carries the sign.
 * @example
 * splitIntoParts(Time, { value: 100, unit: 'minute' }, 'hour+minute').map((part) => part.value) // [1, 40]
 */
export const splitIntoParts = <U extends string, Given extends string = U>(
  kind: Kind<U>,
  quantity: Quantity<Checked<Given, NoInfer<U>>>,
  unit: NoInfer<DisplayUnit<U>>,
  precision: Precision = { significant: 15 },
): Quantity<U>[] => {
  const table = tableOf(kind)
  const amount = checkQuantity(table, quantity)!
  const parts = table.parts(unit)
  const rounded = roundedIn(table, amount, parts, precision)
  if (!rounded) return [amount as Quantity<U>]
  return split(rounded, parts).map((size, index) => ({
    value: rounded.value < 0 ? 0 - size : size,
    unit: parts[index]!.id as U,
  }))
}
