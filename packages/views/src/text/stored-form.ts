import { isBelowMinimum } from '../units/convert.js'
import { withoutNegativeZero } from '../units/decimal.js'
import type { UnitTable } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import { refuse, type Refusal } from './errors.js'
import type { Amount } from './reading.js'

/** A number as JavaScript writes it, and a unit id. Example: `71|inch` */
const STORED_FORM = /^ *([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)\|([^|]+)$/

/** Parses the `value|unit` form that forms submit and applications store. It is the same in every locale and field. */
export function readStoredForm(table: UnitTable, text: string): Amount | Refusal | undefined {
  const [, number, id] = STORED_FORM.exec(text) ?? []
  const unit = id && table.byName.get(id.trim())
  if (!unit) return
  const value = withoutNegativeZero(Number(number))
  const isTooSmall = value === 0 && /^[^e]*[1-9]/.test(number!)
  if (!isFinite(value) || isTooSmall || isBelowMinimum(table, unit, value))
    return refuse('out-of-range', 0, text.length)
  return { ok: true, quantity: { value, unit: unit.id }, typedUnits: [unit] }
}

/** The text that a form submits for a model value. A string, or a number in `modelUnit`, is submitted unchanged. */
export const writeStoredForm = (stored: Quantity | number | string | null): string =>
  stored && typeof stored === 'object' ? `${stored.value}|${stored.unit}` : `${stored ?? ''}`
