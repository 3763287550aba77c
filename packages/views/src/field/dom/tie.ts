import type { Entry } from '../control.js'
import type { Controller } from '../controller.js'
import type { Editor } from '../editor.js'
import type { FieldState } from '../types.js'
import { hearForm } from './form-events.js'
import { hearInput, type HeardInput } from './input-events.js'
import { hasFocus } from './leave.js'

/**
 * Keeps what a person typed before the page came to life. It is read once the rest of the page has started: the model,
 * or a unit that was picked, may be yet to come.
 */
export function adoptEarlyText(
  inputs: readonly HTMLInputElement[],
  entries: readonly (Entry | undefined)[],
  { act }: Pick<Controller, 'act'>,
): void {
  act((editor) =>
    entries.forEach((entry, box) => {
      if (!entry) return
      editor.activeBox = box
      editor.compose(entry)
    }),
  )
  queueMicrotask(() =>
    act((editor) => {
      if (editor.draft?.phase !== 'composing') return
      editor.endComposing()
      if (!inputs.some(hasFocus)) editor.commit('leave')
    }),
  )
}

/** A control that is taken away commits only what is acceptable. */
export function commitRemoval(editor: Editor): void {
  editor.commit('removal')
  editor.unit.hold(false)
}

export function drawText(input: HTMLInputElement, text: string): void {
  // Assigning even an equal value would cost the undo history in some browsers.
  if (input.value === text) return
  // A person who has selected it all is about to replace it.
  const isAllSelected =
    input.selectionStart === 0 &&
    !!input.value &&
    input.selectionEnd === input.value.length &&
    hasFocus(input)
  input.value = text
  if (isAllSelected) input.select()
}

/** A form can be submitted before the framework next renders. */
export function drawFormValue(control: Element, { formValue }: FieldState): void {
  const hidden = control.querySelector<HTMLInputElement>('[type=hidden]')
  if (hidden) hidden.value = formValue
}

/** All that a field needs of one text input, whoever draws it. `drawMore` is given each state. */
export function tieText(
  input: HTMLInputElement,
  controller: Controller,
  drawMore: (state: FieldState, heard: HeardInput) => void,
): () => void {
  const { store } = controller
  if (input.value !== input.defaultValue && input.value !== store.get().text)
    adoptEarlyText([input], [[input.value]], controller)
  const appChoosesKeyboard = !!input.inputMode && input.inputMode !== store.get().inputMode
  input.autocomplete ||= 'off'
  input.spellcheck = false

  const heard = hearInput(input, controller, { text: () => store.get().text, entry: () => [input.value] })
  const stops = [
    () => controller.act(commitRemoval),
    heard.stop,
    hearForm(input, controller, () => drawText(input, (input.defaultValue = store.get().text))),
    store.subscribe((state) => {
      drawText(input, state.text)
      input.setCustomValidity(state.validity?.message ?? '')
      if (!appChoosesKeyboard && input.inputMode !== state.inputMode) input.inputMode = state.inputMode
      drawMore(state, heard)
    }),
    controller.follow(),
  ]
  return () => stops.forEach((stop) => stop())
}
