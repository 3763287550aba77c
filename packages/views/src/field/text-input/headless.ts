import type { UnitName } from '../../units/types.js'
import type { FieldDefinition } from '../core/definition.js'
import type { Host } from '../core/host.js'
import { SINGLE_INPUT } from '../core/input-format.js'
import { getFieldState } from '../core/state.js'
import { createControl } from '../create-control.js'
import { attachAsRef } from '../dom/attach.js'
import { findInput, whenInputIsThere } from '../dom/find-input.js'
import type { Field, FieldProps, FieldState } from '../types.js'
import { bindHeadlessInput } from './headless-dom.js'

/** A text field on an input that the application renders. */
export const HEADLESS_TEXT_INPUT: FieldDefinition<FieldState> = {
  inputFormat: SINGLE_INPUT,
  getState: getFieldState,
  bind: (holder, controller) => whenInputIsThere(holder, (input) => bindHeadlessInput(input, controller)),
  createAttach(controller, bind) {
    const attach = attachAsRef(controller, bind)
    return (target) => attach(target && findInput(target))
  },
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
  // The first release took the members of `Host` among the props.
  return createControl(HEADLESS_TEXT_INPUT, initialProps, initialProps as Host)
}
