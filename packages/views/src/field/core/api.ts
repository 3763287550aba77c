import { finite } from '../../units/throw-expected.js'
import { checkQuantity } from '../../units/table.js'
import type { Controller, TieInput } from './controller.js'
import type { Editor } from './editor.js'
import type { Store } from './store.js'
import type { AnyFieldProps, Field, FieldState } from '../types.js'

/** A field whose state may have more to draw. */
export type VariantField<State extends FieldState> = Omit<Field<AnyFieldProps>, 'state' | 'subscribe'> & {
  readonly state: State
  readonly subscribe: Store<State>['subscribe']
  readonly act: Controller['act']
}

/** The public face of a controller. */
export function fieldOf<State extends FieldState>(
  controller: Controller<State>,
  tieInput: TieInput<State>,
): VariantField<State> {
  const { store, act, update, host } = controller
  const ifEditable = (event: (editor: Editor) => unknown): void =>
    void act((editor) => store.get().readonly || store.get().disabled || event(editor))

  return {
    get state() {
      return store.get()
    },
    subscribe: store.subscribe,
    update,
    attach:
      host.createAttach?.(controller, tieInput) ??
      ((input) => tieInput(input as HTMLInputElement, controller)),
    setText(given) {
      const text = `${given ?? ''}`
      // A design system hands back the text that the field has already heard, or has just tidied.
      ifEditable((editor) => text !== store.get().text && editor.setText(text))
    },
    setAmount: (quantity) =>
      ifEditable((editor) => editor.setAmounts([checkQuantity(editor.table, quantity)])),
    commit: () => act((editor) => editor.commit()),
    step: (count = 1) => ifEditable((editor) => editor.step(finite(count))),
    selectUnit(unit) {
      controller.announcer.current?.announceChange()
      act((editor) => editor.selectUnit(unit))
    },
    revert: () => act((editor) => editor.revert()),
    act,
  }
}

/** `subscribe` for a control that may never be attached. It watches its model for as long as it has a subscriber. */
export const subscribeAndFollow =
  <State>({ store, follow }: Controller<State>): Store<State>['subscribe'] =>
  (listener) => {
    const stops = [store.subscribe(listener), follow()]
    return () => stops.forEach((stop) => stop())
  }

/** For a form that has written to the field and is pristine: a reset, or the echo of an autosave. */
export const revertUnlessEcho = (field: Pick<VariantField<FieldState>, 'act' | 'state'>): void =>
  field.act((editor) => editor.revertUnlessSaved())
