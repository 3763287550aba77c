import type { UnitName } from '../../units/types.js'
import { controllerFor, TEXT_FIELD } from '../core/controller.js'
import { attachAsRef } from '../dom/attach.js'
import { findInput, whenInputIsThere } from '../dom/find-input.js'
import { tieOwnInput } from './headless-dom.js'
import { fieldOf, type VariantField } from '../core/api.js'
import type { Host } from '../core/host.js'
import type { AnyFieldProps, Field, FieldProps, FieldState } from '../types.js'

/** A field on an application's own input. */
export function createOwnField(props: AnyFieldProps, host: Host = {}): VariantField<FieldState> {
  const field = fieldOf(
    controllerFor(TEXT_FIELD, props, { ...host, createAttach: attachAsRef }),
    (holder, controller) => whenInputIsThere(holder, (input) => tieOwnInput(input, controller)),
  )
  const { attach } = field
  return Object.assign<typeof field, Pick<Field, 'attach'>>(field, {
    attach: (target) => attach(target && findInput(target)),
  })
}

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
