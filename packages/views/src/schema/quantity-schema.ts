import { tableOf } from '../units/kind.js'
import type { Quantity, UnitName } from '../units/types.js'
import type { Kind } from '../view/types.js'
import { checkLimits, checkOptions, readData, type SchemaOptions, type ValidValue } from './check.js'
import { jsonSchemaOf, outputOf, type JSONSchemaConverter } from './json-schema.js'

interface Issue {
  readonly message: string
  readonly code: string
  /** In a group, the index of the box at fault. An error about the whole group has no path. */
  readonly path?: readonly [number]
}

/**
 * A synchronous schema, by version 1 of the Standard Schema and Standard JSON Schema specifications.
 * @example
 * const height: QuantitySchema<number | null> = quantitySchema(Length, { modelUnit: 'centimetre' })
 */
export interface QuantitySchema<Output, Input = Quantity | number | string | null | undefined> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: 'unitfield'
    readonly validate: (
      data: unknown,
    ) => { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly [Issue] }
    readonly jsonSchema: JSONSchemaConverter
    readonly types?: { readonly input: Input; readonly output: Output }
  }
}

/**
 * Checks a quantity, text, `71|inch` or a `modelUnit` number as a field would. It gives the field's model value or the
 * field's own message, and never throws on data.
 * @example
 * quantitySchema(Length, { modelUnit: 'centimetre', max: 250 })['~standard'].validate(`5' 11"`) // { value: 180.34 }
 */
export function quantitySchema<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Required extends boolean = false,
>(
  kind: Kind<U>,
  options?: SchemaOptions<U, ModelUnit, Required>,
): QuantitySchema<
  NoInfer<ValidValue<U, ModelUnit, Required>>,
  NoInfer<ModelUnit extends string ? number : Quantity> | string | null
>
export function quantitySchema(kind: object, given: object = {}): QuantitySchema<unknown> {
  const table = tableOf(kind)
  const options = given as SchemaOptions
  checkOptions(table, options)
  return {
    '~standard': {
      version: 1,
      vendor: 'unitfield',
      jsonSchema: jsonSchemaOf(table, options),
      validate(data) {
        const result = checkLimits(table, readData(table, data, options), options)
        if (result.ok) return { value: outputOf(table, result.quantity, options) }
        return { issues: [{ message: result.error.message, code: result.error.code }] }
      },
    },
  }
}
