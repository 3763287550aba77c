import { checkQuantity } from '../../units/table.js'
import { finite } from '../../units/throw-expected.js'
import type { AnyFieldProps, Field, FieldState } from '../types.js'
import type { Controller } from './controller.js'
import type { Editor } from './editor.js'
import type { Store } from './store.js'

/** A running control. Its state may have more than a text field's. */
export type FieldApi<State extends FieldState> = Omit<Field<AnyFieldProps>, 'state' | 'subscribe'> & {
  readonly state: State
  readonly subscribe: Store<State>['subscribe']
  readonly dispatch: Controller['dispatch']
}

/** Runs an edit, unless the control is read-only or disabled. */
export function dispatchEdit(
  { dispatch, store }: Pick<Controller, 'dispatch' | 'store'>,
  edit: (editor: Editor) => unknown,
): void {
  dispatch((editor) => {
    const { readonly, disabled } = store.get()
    if (!readonly && !disabled) edit(editor)
  })
}

/** The methods that every control has. */
export function createApi<State extends FieldState>(
  controller: Controller<State>,
  attach: Field['attach'],
): FieldApi<State> {
  const { store, dispatch, update } = controller
  return {
    get state() {
      return store.get()
    },
    subscribe: store.subscribe,
    update,
    attach,
    setText(given) {
      const text = `${given ?? ''}`
      // A design system reports text that the field's own listener has already handled, or has just formatted.
      dispatchEdit(controller, (editor) => text !== store.get().text && editor.setText(text))
    },
    setAmount: (quantity) =>
      dispatchEdit(controller, (editor) => editor.setAmounts([checkQuantity(editor.table, quantity)])),
    commit: () => dispatch((editor) => editor.commit()),
    step: (count = 1) => dispatchEdit(controller, (editor) => editor.step(finite(count))),
    selectUnit(unit) {
      controller.attached.announcer?.announceChange()
      dispatch((editor) => editor.selectUnit(unit))
    },
    revert: () => dispatch((editor) => editor.revert()),
    dispatch,
  }
}

/** `subscribe` for a control that may never be attached. It watches its model for as long as it has a subscriber. */
export const subscribeAndWatch =
  <State>({ store, watch }: Controller<State>): Store<State>['subscribe'] =>
  (listener) => {
    const cleanups = [store.subscribe(listener), watch()]
    return () => cleanups.forEach((cleanup) => cleanup())
  }

/** Call this when a pristine form control writes to the field. That is a reset, unless it is the echo of an autosave. */
export const revertUnlessEcho = (field: Pick<FieldApi<FieldState>, 'dispatch'>): void =>
  field.dispatch((editor) => editor.revertUnlessSaved())
