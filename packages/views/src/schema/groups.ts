import { DIMENSIONS } from '../field/dimensions/shape.js'
import { RANGE } from '../field/range/shape.js'
import type { Pair, GroupShape } from '../field/group/types.js'
import type { FieldValue } from '../field/types.js'
import type { TextError } from '../text/errors.js'
import { MOST_CHARACTERS } from '../text/parse.js'
import { tableOf } from '../units/kind.js'
import { copyString } from '../units/memoise.js'
import { throwExpected } from '../units/throw-expected.js'
import type { Quantity, UnitName } from '../units/types.js'
import type { Kind } from '../view/types.js'
import { checkEntries, readStaticEntries, readEntries, type GroupRules } from './check-group.js'
import { checkOptions, type SchemaOptions, type ValidValue } from './check.js'
import { checked, staticEntry, type Entries } from './static-entry.js'
import { anyOf, jsonSchemaOf, type JSONSchema } from './json-schema.js'
import type { QuantitySchema } from './quantity-schema.js'

type DimensionsOptions<U extends string, ModelUnit, Required> = SchemaOptions<U, ModelUnit, Required> & {
  /** How many amounts there must be. 3 if left out. */
  readonly count?: number
}

type RangeOptions<U extends string, ModelUnit> = SchemaOptions<U, ModelUnit> & {
  /** The least distance between the ends, as for a field. */
  readonly minGap?: SchemaOptions<U, ModelUnit>['min']
}

type GroupInput<ModelUnit> =
  readonly ((ModelUnit extends string ? number : Quantity) | string | null)[] | string | null

/**
 * What a form sent for a group: the model `value` and the `quantities` as entered, or an `error` and the `index` of the
 * entry at fault. A refusal has the `texts`, which the group takes as its model to show them again.
 * @example
 * const result: GroupReadResult = readDimensions(new FormData(), 'parcel', Length)
 */
export type GroupReadResult<Value = (Quantity | number | null)[], U extends string = string> =
  | { readonly ok: true; readonly value: Value; readonly quantities: readonly (Quantity<U> | null)[] }
  | { readonly ok: false; readonly error: TextError; readonly index: number; readonly texts: string[] }

function rulesOf(shape: GroupShape, kind: object, given: object = {}): GroupRules {
  const table = tableOf(kind)
  const { count, ...options } = given as DimensionsOptions<string, string | undefined, boolean>
  checkOptions(table, options)
  shape.checkProps?.(table, options)
  if (count !== undefined && !(Number.isInteger(count) && count > 0))
    throwExpected('a count of one or more', count)
  return { table, shape, options, size: shape.size(count ?? 0, {}) }
}

function schemaOf(rules: GroupRules): never {
  const { table, shape, size, options } = rules
  const ofEntry = jsonSchemaOf(table, { ...options, required: options.required && !shape.order })
  const arrayOf = (items: JSONSchema): JSONSchema => ({
    type: 'array',
    items,
    minItems: size,
    maxItems: size,
  })
  const text = { type: 'string', description: 'The amounts and their unit, as a person would type them.' }
  const schema: QuantitySchema<unknown> = {
    '~standard': {
      version: 1,
      vendor: 'unitfield',
      jsonSchema: {
        input: (wanted) =>
          anyOf([arrayOf(ofEntry.input(wanted)), { ...text }], wanted.target, options.required),
        output: (wanted) => arrayOf(ofEntry.output(wanted)),
      },
      validate(data) {
        const entries = readEntries(rules, data)
        const result = checkEntries(rules, entries)
        if (result.ok) return { value: result.value }
        const { message, code } = result.error
        // Either end would satisfy a required range, so that error has no path.
        const isOfWhole = entries[0]!.isWhole || (code === 'required' && shape.order)
        return { issues: [isOfWhole ? { message, code } : { message, code, path: [result.index] }] }
      },
    },
  }
  return schema as never
}

function readGroup(rules: GroupRules, formData: Entries, name: string): never {
  const stored = readEntries(rules, formData.get(name))
  const submitted = staticEntry(formData, name)
  const sound = submitted && checked(rules.table, submitted)
  const entries = submitted
    ? sound
      ? readStaticEntries(rules, sound, stored)
      : readEntries(rules, [])
    : stored
  const result = checkEntries(rules, entries, sound?.unit)
  // Long text is cut, but stays too long to parse, so the cut cannot turn it into an amount.
  const texts = entries.map(({ text }) => copyString(text.slice(0, MOST_CHARACTERS + 1)))
  return (result.ok ? result : { ...result, texts }) as never
}

/**
 * Checks the model of a `DimensionsInput`, what it submits, or text such as `30 x 20 x 10 cm`. Limits and `required` apply
 * to each amount.
 * @example
 * dimensionsSchema(Length, { modelUnit: 'millimetre' })['~standard'].validate('3 x 2 x 1 cm') // { value: [30, 20, 10] }
 */
export function dimensionsSchema<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Required extends boolean = false,
>(
  kind: Kind<U>,
  options?: DimensionsOptions<U, ModelUnit, Required>,
): QuantitySchema<NoInfer<ValidValue<U, ModelUnit, Required>[]>, NoInfer<GroupInput<ModelUnit>>> {
  return schemaOf(rulesOf(DIMENSIONS, kind, options))
}

/**
 * Checks the model of a `QuantityRangeInput` or a `QuantityRangeSlider`, what it submits, or text such as `70 to 75 kg`.
 * The ends must not cross, and `required` asks for at least one.
 * @example
 * rangeSchema(Mass, { modelUnit: 'kilogram' })['~standard'].validate([70, null]) // { value: [70, null] }
 */
export function rangeSchema<U extends string, ModelUnit extends UnitName<U> | undefined = undefined>(
  kind: Kind<U>,
  options?: RangeOptions<U, ModelUnit>,
): QuantitySchema<NoInfer<Pair<FieldValue<U, ModelUnit>>>, NoInfer<GroupInput<ModelUnit>>> {
  return schemaOf(rulesOf(RANGE, kind, options))
}

/**
 * Reads a `DimensionsInput` from a submitted form, with the checks of `dimensionsSchema`. It also gets what was typed and
 * picked before hydration, or with no JavaScript.
 * @example
 * const parcel = readDimensions(await request.formData(), 'parcel', Length, { modelUnit: 'centimetre', required: true })
 */
export function readDimensions<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Required extends boolean = false,
>(
  formData: Entries,
  name: string,
  kind: Kind<U>,
  options?: DimensionsOptions<U, ModelUnit, Required>,
): GroupReadResult<NoInfer<ValidValue<U, ModelUnit, Required>[]>, U> {
  return readGroup(rulesOf(DIMENSIONS, kind, options), formData, name)
}

/**
 * Reads a `QuantityRangeInput` or a `QuantityRangeSlider` from a submitted form, with the checks of `rangeSchema`. It also
 * gets what was entered before hydration, or with no JavaScript.
 * @example
 * const band = readRange(await request.formData(), 'band', Temperature, { modelUnit: 'celsius' })
 */
export function readRange<U extends string, ModelUnit extends UnitName<U> | undefined = undefined>(
  formData: Entries,
  name: string,
  kind: Kind<U>,
  options?: RangeOptions<U, ModelUnit>,
): GroupReadResult<NoInfer<Pair<FieldValue<U, ModelUnit>>>, U> {
  return readGroup(rulesOf(RANGE, kind, options), formData, name)
}
