import type { ParseResult } from '../../text/errors.js'
import { parse } from '../../text/parse.js'
import { amountIn } from '../../units/convert.js'
import { boundedCache, cached, type Cache } from '../../units/memoise.js'
import { throwExpected } from '../../units/throw-expected.js'
import { divide, multiply, toRatio, type Ratio } from '../../units/ratio.js'
import { checkQuantity, isReciprocal, isScale, type UnitTable, type Unit } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import type { AnyFieldProps } from '../types.js'

/** A number as JavaScript and databases write it. Example: `-180.50` */
const MACHINE_NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/

/** Converts a model's quantity, or its number in `unit`, to a checked quantity. `NaN` counts as empty. */
export const toQuantity = (
  table: UnitTable,
  value: Quantity | number | null | undefined,
  unit?: string,
): Quantity | null => {
  if (typeof value !== 'number') return checkQuantity(table, value || null)
  if (isNaN(value)) return null
  if (unit?.includes('+'))
    throwExpected('a `modelUnit` that is a single unit', unit, '. A mixed unit goes in `unit`')
  return checkQuantity(table, {
    value,
    unit:
      unit ??
      throwExpected(
        'an amount with its unit',
        value,
        `. Pass { value, unit } or text such as "${value} ${table.units[0]!.id}", or set \`modelUnit\``,
      ),
  })
}

const readOptions = /* @__PURE__ */ new WeakMap<UnitTable, Cache<string, Quantity | null>>()

/** Parses `min`, `max`, `step` or `minGap`. A programmer wrote the text, so it is parsed as `en-US` in every locale. */
export function readOption(
  table: UnitTable,
  option: AnyFieldProps['step'],
  modelUnit: string | undefined,
): Quantity | number | null {
  if (typeof option !== 'string') return option ?? null
  if (MACHINE_NUMBER.test(option.trim())) return Number(option)
  const known = cached(readOptions, table, () => boundedCache<Quantity | null>(100))
  return cached(known, `${modelUnit} ${option}`, () => {
    const read = parse(table, option, { unit: modelUnit })
    return read.ok
      ? read.quantity
      : throwExpected(`an amount of ${table.definition.id} with its unit`, option, `. ${read.error.message}`)
  })
}

/** The amount that a model holds, or its text if that cannot be read. */
export const readModel = (
  table: UnitTable,
  value: AnyFieldProps['value'],
  props: AnyFieldProps,
): Quantity | string | null => {
  if (typeof value !== 'string') return toQuantity(table, value, props.modelUnit)
  const result = readModelText(table, value, props)
  return result.ok ? result.quantity : value
}

/**
 * Parses text in a model. The selected unit and the preferences are ignored, or changing them would change the
 * amount.
 */
export const readModelText = (table: UnitTable, text: string, props: AnyFieldProps): ParseResult => {
  const { modelUnit, unit, units } = props
  const ownUnit = modelUnit ?? (unit === 'best' ? undefined : unit) ?? units?.[0] ?? table.units[0].id
  const storedForm = modelUnit && MACHINE_NUMBER.test(text) ? `${text}|${modelUnit}` : text
  return parse(table, storedForm, { ...props, unit: ownUnit, preferences: undefined })
}

/** Converts an amount to the application's form: a number in `modelUnit`, or else the quantity. */
export const toModelValue = (
  table: UnitTable,
  quantity: Quantity | null,
  modelUnit?: string,
): Quantity | number | null =>
  quantity && modelUnit ? amountIn(table, quantity, table.unit(modelUnit)) : quantity

/** Whether either amount converts to the other. Both ways are tried, as a conversion may round in only one of them. */
export const sameAmount = (table: UnitTable, a: Quantity | null, b: Quantity | null): boolean =>
  a && b
    ? amountIn(table, a, table.unit(b.unit)) === b.value || amountIn(table, b, table.unit(a.unit)) === a.value
    : a === b

/**
 * The size of a difference, such as a step, in another unit. Offsets play no part, so 5 °C is 9 °F.
 * It is `undefined` where the size varies: one mile per gallon is no fixed number of litres per 100 km.
 */
export function differenceIn(table: UnitTable, difference: Quantity, unit: Unit): Ratio | undefined {
  const [from, size] = [table.unit(difference.unit), toRatio(difference.value)]
  if (from === unit) return size
  if (isScale(from) && isScale(unit)) return multiply(size, divide(from.scale, unit.scale))
  if (isReciprocal(from) && isReciprocal(unit)) return multiply(size, divide(unit.scale, from.scale))
}

/** The largest of a group's amounts, which decides an automatic unit. */
export function largest(table: UnitTable, amounts: readonly (Quantity | null)[]): Quantity | null {
  const size = (amount: Quantity): number => Math.abs(amountIn(table, amount, table.units[0]) ?? 0)
  return amounts.reduce((most, each) => (!most || (each && size(each) > size(most)) ? each : most))
}
