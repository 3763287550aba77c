import { isBelowMinimum } from '../units/convert.js'
import { withoutNegativeZero } from '../units/decimal.js'
import type { UnitTable } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import { refuse, type Refusal } from './errors.js'
import type { Amount } from './reading.js'

/** A number as JavaScript writes it, and a unit id. Example: `71|inch` */
const STORED_FORM = /^ *([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)\|([^|]+)$/

/** Reads what a form submitted or an application stored. No locale, field or pack has a say in it. */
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

/** What a form submits for a model's value. Text and a number in `modelUnit` stand as they are. */
export const writeStoredForm = (stored: Quantity | number | string | null): string =>
  stored && typeof stored === 'object' ? `${stored.value}|${stored.unit}` : `${stored ?? ''}`
