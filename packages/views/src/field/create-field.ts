import type { UnitName } from '../units/types.js'
import { controllerFor, TEXT_FIELD } from './controller.js'
import { tieOwnInput } from './dom/own-input.js'
import { fieldOf, type VariantField } from './field-of.js'
import type { Host } from './host.js'
import type { AnyFieldProps, Field, FieldProps, FieldState } from './types.js'

/** A field on an application's own input. */
export const createOwnField = (props: AnyFieldProps, host: Host = {}): VariantField<FieldState> =>
  fieldOf(controllerFor(TEXT_FIELD, props, host), tieOwnInput)

/**
 * All of a quantity field's behaviour, with no framework.
 * @example
 * const field = createField({ kind: Length, unit: 'centimetre', onChange: console.log })
 * const detach = field.attach(document.querySelector('input')!)
 */
export function createField<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean = false,
>(initialProps: FieldProps<U, ModelUnit, Given, Keep>): Field<FieldProps<U, ModelUnit, Given, Keep>, U>
export function createField(initialProps: object): Field<never> {
  return createOwnField(initialProps, initialProps as Host)
}
