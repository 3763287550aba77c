import { reword, type TextError } from '../text/errors.js'
import { format } from '../text/format.js'
import { converter } from '../units/convert.js'
import { isReciprocal, type Table } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import { sameAmount, toModelValue, toQuantity } from './amounts.js'
import type { AnyFieldProps } from './types.js'

type Side = 'min' | 'max'

export function limitOf(table: Table, props: AnyFieldProps, side: Side): Quantity | null {
  const limit = props[side]
  // Zero needs no unit, except on scales such as thermometers', which each have their own.
  const isPlainZero = limit === 0 && !table.units.some((unit) => unit.definition.offset)
  return toQuantity(table, limit, props.modelUnit ?? (isPlainZero ? table.units[0].id : undefined))
}

export function crossedLimit(
  table: Table,
  quantity: Quantity,
  props: AnyFieldProps,
): { limit: Quantity; side: Side } | undefined {
  for (const side of ['min', 'max'] as const) {
    const limit = limitOf(table, props, side)
    if (!limit || sameAmount(table, quantity, limit)) continue
    const value = converter(table.unit(quantity.unit), table.unit(limit.unit))(quantity.value)
    if (side === 'max' ? value > limit.value : value < limit.value) return { limit, side }
  }
}

/** Why an amount is not acceptable to a field that shows `unit`. `end` is the length of its text. */
export function amountError(
  table: Table,
  quantity: Quantity | null,
  unit: string,
  props: AnyFieldProps,
  end = 0,
): TextError | null {
  const { modelUnit, precision, locale, messages } = props
  const error = (code: string, message: string, limit?: object): TextError =>
    reword({ code, message, start: 0, end, ...limit }, messages)
  if (!quantity) return props.required ? error('required', 'Enter an amount.') : null

  const crossed = crossedLimit(table, quantity, props)
  if (!crossed) {
    const isStorable = toModelValue(table, quantity, modelUnit) !== null
    return isStorable ? null : error('out-of-range', 'This amount is out of range.')
  }
  const { limit, side } = crossed
  // At least 30 mpg is at most 7.84 L/100 km.
  const runsBackwards = isReciprocal(table.unit(limit.unit)) !== isReciprocal(table.parts(unit)[0])
  const atMost = runsBackwards ? side === 'min' : side === 'max'
  const shown = format(table, limit, { unit, precision, locale, rounding: atMost ? 'floor' : 'ceil' })
  return error('out-of-range', `Enter at ${atMost ? 'most' : 'least'} ${shown}.`, {
    [atMost ? 'max' : 'min']: shown,
  })
}
