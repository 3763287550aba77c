import { toModelValue } from '../field/core/amounts.js'
import { endsIn } from '../field/core/limits.js'
import { pluralOf } from '../text/names.js'
import { minimumIn } from '../units/convert.js'
import { throwExpected } from '../units/throw-expected.js'
import { type UnitTable, type Unit } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import type { SchemaOptions } from './check.js'

export type JSONSchema = Record<string, unknown>

/** By version 1 of the Standard JSON Schema specification. */
export interface JSONSchemaConverter {
  readonly input: (options: { readonly target: string }) => JSONSchema
  readonly output: (options: { readonly target: string }) => JSONSchema
}

const TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.0']

function boundsIn(
  table: UnitTable,
  unit: Unit,
  options: SchemaOptions,
): { minimum?: number; maximum?: number } {
  const { low, high } = endsIn(table, unit, options)
  const minimum = low?.value ?? minimumIn(table, unit)
  return { ...(minimum !== undefined && { minimum }), ...(high && { maximum: high.value }) }
}

const numberIn = (table: UnitTable, unit: Unit, options: SchemaOptions): JSONSchema => ({
  type: 'number',
  ...boundsIn(table, unit, options),
})

/** The model value of an amount that has passed. Rounding can put an amount that equals a limit just past it in another unit. */
export function outputOf(
  table: UnitTable,
  quantity: Quantity | null,
  options: SchemaOptions,
): Quantity | number | null {
  const output = toModelValue(table, quantity, options.modelUnit)
  if (output === null) return null
  const unit = table.unit(options.modelUnit ?? quantity!.unit)
  const { minimum = -Infinity, maximum = Infinity } = boundsIn(table, unit, options)
  const clamp = (value: number): number => (value < minimum ? minimum : value > maximum ? maximum : value)
  return typeof output === 'number' ? clamp(output) : { ...output, value: clamp(output.value) }
}

/** A limit is another number in each unit, so units are grouped by their limits. */
function quantities(table: UnitTable, options: SchemaOptions): JSONSchema[] {
  const idsByNumber = new Map<string, string[]>()
  for (const unit of table.units) {
    const key = JSON.stringify(numberIn(table, unit, options))
    idsByNumber.set(key, [...(idsByNumber.get(key) ?? []), unit.id])
  }
  return [...idsByNumber].map(([value, ids]) => ({
    type: 'object',
    properties: { value: JSON.parse(value), unit: { type: 'string', enum: ids } },
    required: ['value', 'unit'],
  }))
}

export function anyOf(choices: JSONSchema[], target: string, isRequired: unknown): JSONSchema {
  if (!TARGETS.includes(target)) throwExpected(`a target of ${TARGETS.join(', ')}`, target)
  // OpenAPI 3.0 has no type for null, and its `nullable` counts only beside a type.
  const all = isRequired
    ? choices
    : target === 'openapi-3.0'
      ? choices.with(0, { ...choices[0], nullable: true })
      : [...choices, { type: 'null' }]
  return all.length === 1 ? all[0]! : { anyOf: all }
}

export function jsonSchemaOf(table: UnitTable, options: SchemaOptions): JSONSchemaConverter {
  const { modelUnit, unit = '', required } = options
  function bareNumber(id: string): JSONSchema {
    const own = table.unit(id)
    return { ...numberIn(table, own, options), description: `In ${pluralOf(own)}.` }
  }
  const bareUnit = modelUnit ?? (unit.includes('+') ? '' : unit)
  const text = { type: 'string', description: 'A number and its unit, as a person would type them.' }
  return {
    input: ({ target }) =>
      anyOf(
        [...(bareUnit ? [bareNumber(bareUnit)] : []), ...quantities(table, options), { ...text }],
        target,
        required,
      ),
    output: ({ target }) =>
      anyOf(modelUnit ? [bareNumber(modelUnit)] : quantities(table, options), target, required),
  }
}
