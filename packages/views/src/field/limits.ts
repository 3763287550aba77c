import { explain, refuse, type Reason, type TextError } from '../text/errors.js'
import { editableText, format } from '../text/format.js'
import { readText } from '../text/parse.js'
import { converter } from '../units/convert.js'
import { isReciprocal, type Table } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import { sameAmount, toModelValue, toQuantity } from './amounts.js'
import type { AnyFieldProps } from './types.js'

type Side = 'min' | 'max'

export const limitOf = (table: Table, props: AnyFieldProps, side: Side): Quantity | null => {
  const limit = props[side]
  // Zero needs no unit, except on scales such as thermometers', which each have their own.
  const isPlainZero = limit === 0 && !table.units.some((unit) => unit.definition.offset)
  return toQuantity(table, limit, props.modelUnit ?? (isPlainZero ? table.units[0].id : undefined))
}

export const crossedLimit = (
  table: Table,
  quantity: Quantity,
  props: AnyFieldProps,
): { limit: Quantity; side: Side } | undefined => {
  for (const side of ['min', 'max'] as const) {
    const limit = limitOf(table, props, side)
    if (!limit || sameAmount(table, quantity, limit)) continue
    const value = converter(table.unit(quantity.unit), table.unit(limit.unit))(quantity.value)
    if (side === 'max' ? value > limit.value : value < limit.value) return { limit, side }
  }
}

/** Why an amount is not acceptable to a field that shows `unit`. `end` is the length of its text. */
export const amountError = (
  table: Table,
  quantity: Quantity | null,
  unit: string,
  props: AnyFieldProps,
  end = 0,
): TextError | null => {
  const error = (reason: Reason, limit = ''): TextError =>
    explain(refuse(reason, 0, end), limit, props, limit ? { [reason]: limit } : {})
  if (!quantity) return props.required ? error('required') : null

  const crossed = crossedLimit(table, quantity, props)
  if (!crossed) return toModelValue(table, quantity, props.modelUnit) === null ? error('out-of-range') : null
  const { limit, side } = crossed
  // At least 30 mpg is at most 7.84 L/100 km.
  const runsBackwards = isReciprocal(table.unit(limit.unit)) !== isReciprocal(table.parts(unit)[0])
  const atMost = runsBackwards ? side === 'min' : side === 'max'
  return error(
    atMost ? 'max' : 'min',
    format(table, limit, { ...props, unit, rounding: atMost ? 'floor' : 'ceil' }),
  )
}

/** The text of an amount. It has more digits, rounded inwards, where it would otherwise cross a limit or show as zero. */
export const faithfulText = (
  table: Table,
  quantity: Quantity | null,
  unit: string,
  props: AnyFieldProps,
): string => {
  const options = { ...props, unit }
  const text = editableText(table, quantity, options)
  const { quantity: shown } = readText(table, text, options) as { quantity?: Quantity | null }
  if (!shown) return text
  const error = amountError(table, quantity, unit, props) ? null : amountError(table, shown, unit, props)
  const hidesAmount = shown.value === 0 && quantity!.value !== 0
  if (!error && !hidesAmount) return text
  return editableText(table, quantity, {
    ...options,
    precision: undefined,
    byUnit: undefined,
    rounding: error?.max ? 'floor' : 'ceil',
  })
}
