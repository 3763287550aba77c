import type { Controller } from '../core/controller.js'
import type { FieldState } from '../types.js'
import { addFormListeners } from './form-events.js'
import { addInputListeners, type InputListeners } from './input-events.js'
import { hasFocus } from './blur.js'
import { bindOnFirstEvent } from './listen.js'

/**
 * Keeps text that the user typed before hydration. It is parsed in a microtask, as the model or a selected unit may
 * still be on its way.
 */
export function restorePreHydrationText(
  inputs: readonly HTMLInputElement[],
  { dispatch }: Pick<Controller, 'dispatch'>,
): void {
  dispatch((editor) => {
    // In a group, a box that nobody typed in keeps its exact amount.
    if (editor.boxes.length === 1) return editor.compose(inputs.map(({ value }) => value))
    for (const [box, { value, defaultValue }] of inputs.entries()) {
      editor.activeBox = box
      if (value !== defaultValue) editor.compose([value])
    }
  })
  queueMicrotask(() =>
    dispatch((editor) => {
      if (editor.draft?.phase !== 'composing') return
      editor.endComposing()
      if (!inputs.some(hasFocus)) editor.commit('leave')
    }),
  )
}

/** For each input, the record and the unit that its undo history belongs to. */
const undoKeys = /* @__PURE__ */ new WeakMap<HTMLInputElement, string>()

export function syncText(input: HTMLInputElement, text: string, { record, unit, editing }: FieldState): void {
  // Setting `value` to other text clears the undo history. Equal text is left alone, unless undo could bring back
  // text of another record or unit.
  const isOutdated = !editing && (undoKeys.get(input) ?? `${record} ${unit}`) !== `${record} ${unit}`
  if (!editing) undoKeys.set(input, `${record} ${unit}`)
  if (input.value === text && !isOutdated) return
  // If all the text was selected, it stays selected, so that the next key still replaces it.
  const isAllSelected =
    input.selectionStart === 0 &&
    !!input.value &&
    input.selectionEnd === input.value.length &&
    hasFocus(input)
  if (isOutdated) input.value = `${text} `
  input.value = text
  if (isAllSelected) input.select()
}

/** Updates the hidden input at once, as a form can be submitted before the framework renders again. */
export function syncFormValue(control: Element, { formValue }: FieldState): void {
  const hidden = control.querySelector<HTMLInputElement>('[type=hidden]')
  if (hidden) hidden.value = formValue
}

/** Binds one text input, whoever renders it, and returns a cleanup function. `syncMore` is called with each state. */
export function bindTextInput(
  input: HTMLInputElement,
  controller: Controller,
  syncMore: (state: FieldState, ensureListeners: () => InputListeners) => void,
): () => void {
  const { store } = controller
  if (input.value !== input.defaultValue && input.value !== store.get().text)
    restorePreHydrationText([input], controller)
  const appChoosesKeyboard = !!input.inputMode && input.inputMode !== store.get().inputMode
  input.autocomplete ||= 'off'
  input.spellcheck = false

  let listeners: InputListeners | undefined
  const ensureListeners = (): InputListeners => (listeners ??= addInputListeners(input, controller))
  const cleanups = [
    () => controller.dispatch((editor) => editor.leave('removal')),
    bindOnFirstEvent(input, ensureListeners),
    () => listeners?.stop(),
    addFormListeners(input, controller, () =>
      syncText(input, (input.defaultValue = store.get().text), store.get()),
    ),
    store.subscribe((state) => {
      syncText(input, state.text, state)
      input.setCustomValidity(state.validity?.message ?? '')
      if (!appChoosesKeyboard && input.inputMode !== state.inputMode) input.inputMode = state.inputMode
      syncMore(state, ensureListeners)
    }),
    controller.watch(),
  ]
  return () => cleanups.forEach((stop) => stop())
}
