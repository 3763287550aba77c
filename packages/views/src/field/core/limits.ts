import { explain, refuse, type Reason, type TextError } from '../../text/errors.js'
import { editableText, format, precisionFor, type FormatOptions } from '../../text/format.js'
import { readText } from '../../text/parse.js'
import { amountIn, converter } from '../../units/convert.js'
import { isReciprocal, type UnitTable, type Unit } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import type { ViewOptions } from '../../view/types.js'
import { readOption, sameAmount, toModelValue, toQuantity } from './amounts.js'
import type { AnyFieldProps } from '../types.js'

type Side = 'min' | 'max'

export const limitOf = (table: UnitTable, props: AnyFieldProps, side: Side): Quantity | null => {
  const limit = readOption(table, props[side], props.modelUnit)
  // Zero needs no unit, unless the kind's units have different zeros, as temperatures do.
  const isPlainZero = limit === 0 && !table.units.some((unit) => unit.definition.offset)
  return toQuantity(table, limit, props.modelUnit ?? (isPlainZero ? table.units[0].id : undefined))
}

export const crossedLimit = (
  table: UnitTable,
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

/** A limit, and its number in a unit. */
export interface End {
  readonly limit: Quantity
  readonly value: number
}

/** The limits as numbers in `unit`. If `unit` is a reciprocal of a limit's unit, `min` becomes the high end. */
export function endsIn(table: UnitTable, unit: Unit, props: AnyFieldProps): { low?: End; high?: End } {
  const ends: { low?: End; high?: End } = {}
  for (const side of ['min', 'max'] as const) {
    const limit = limitOf(table, props, side)
    const value = limit && amountIn(table, limit, unit)
    if (limit && value !== null) ends[isHighEnd(table, limit, side, unit) ? 'high' : 'low'] = { limit, value }
  }
  return ends
}

/** At least 30 mpg is at most 7.84 L/100 km. */
const isHighEnd = (table: UnitTable, limit: Quantity, side: Side, unit: Unit): boolean =>
  (isReciprocal(table.unit(limit.unit)) === isReciprocal(unit)) === (side === 'max')

/** The error for an amount that is missing or out of range. A limit in its message is formatted in `unit`. */
export const amountError = (
  table: UnitTable,
  quantity: Quantity | null,
  unit: string,
  props: AnyFieldProps,
): TextError | null => {
  const error = (reason: Reason, limit = ''): TextError =>
    explain(refuse(reason, 0, 0), limit, props, limit ? { [reason]: limit } : {})
  if (!quantity) return props.required ? error('required') : null

  const crossed = crossedLimit(table, quantity, props)
  if (!crossed && toModelValue(table, quantity, props.modelUnit) === null) return error('out-of-range')
  if (!crossed) return (props as ViewOptions).refusalOf?.(quantity) ?? null
  const { limit, side } = crossed
  const atMost = isHighEnd(table, limit, side, table.parts(unit)[0])
  return error(
    atMost ? 'max' : 'min',
    format(table, limit, {
      ...props,
      unit,
      precision: props.precision ?? 'everyday',
      // The precision of a `usage` would round the limit too coarsely.
      preferences: undefined,
      rounding: atMost ? 'floor' : 'ceil',
    }),
  )
}

/**
 * How to write an amount. A fixed precision gets more digits where the text would cross a limit or show as zero.
 * `'everyday'` is left alone, as rounding it another way would show 278.15 K as 279 K here and as 278 K elsewhere.
 */
export function optionsWithinLimits(
  table: UnitTable,
  quantity: Quantity | null,
  unit: string,
  props: AnyFieldProps,
): FormatOptions {
  const options = { ...props, unit }
  if (precisionFor(unit, props) === 'everyday') return options
  const text = editableText(table, quantity, options)
  const hasLimits = (props.min ?? props.max ?? null) !== null
  if (!hasLimits && /[1-9]/.test(text)) return options
  const { quantity: shown } = readText(table, text, options) as { quantity?: Quantity | null }
  if (!shown) return options
  const error = amountError(table, quantity, unit, props) ? null : amountError(table, shown, unit, props)
  const hidesAmount = shown.value === 0 && quantity!.value !== 0
  if (!error && !hidesAmount) return options
  return {
    ...options,
    precision: undefined,
    byUnit: undefined,
    preferences: undefined,
    rounding: error?.max ? 'floor' : 'ceil',
  }
}

export const formatWithinLimits = (
  table: UnitTable,
  quantity: Quantity | null,
  unit: string,
  props: AnyFieldProps,
): string => editableText(table, quantity, optionsWithinLimits(table, quantity, unit, props))
