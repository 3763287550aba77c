import { finite } from '../units/mistake.js'
import type { UnitName } from '../units/types.js'
import { createController, type Controller } from './controller.js'
import { createAttach, tieAnyInput, type TieInput } from './dom/attach.js'
import type { AnyFieldProps, Field, FieldProps } from './types.js'

export function fieldOf(bare: Controller, tieInput: TieInput): Field<AnyFieldProps> {
  const { runEvent } = bare.settings()
  const controller: Controller = runEvent
    ? { ...bare, act: (event) => runEvent(() => bare.act(event)) }
    : bare
  const { store, act, update } = controller
  const isEditable = (): boolean => !store.get().readonly && !store.get().disabled

  return {
    get state() {
      return store.get()
    },
    subscribe: store.subscribe,
    update,
    attach: createAttach(controller, tieInput),
    setText(given) {
      const text = `${given ?? ''}`
      // A design system hands back the text that the field has already heard, or has just tidied.
      act((editor) => text !== editor.text() && isEditable() && editor.edit(text))
    },
    commit: () => act((editor) => editor.commit()),
    step: (count = 1) => void act((editor) => isEditable() && editor.step(finite(count))),
    selectUnit: (unit) => act((editor) => editor.selectUnit(unit)),
    revert: () => act((editor) => editor.revert()),
  }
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
>(initialProps: FieldProps<U, ModelUnit, Given, Keep>): Field<FieldProps<U, ModelUnit, Given, Keep>>
export function createField(initialProps: object): Field<never> {
  return fieldOf(createController(initialProps), tieAnyInput)
}
