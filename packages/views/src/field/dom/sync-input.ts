import type { Controller } from '../core/controller.js'
import type { FieldState } from '../types.js'
import { hearForm } from './form-events.js'
import { hearInput, type HeardInput } from './input-events.js'
import { hasFocus } from './blur.js'
import { beforeEvents } from './listen.js'

/**
 * Keeps what a person typed before the page came to life. It is read once the rest of the page has started: the model,
 * or a unit that was picked, may be yet to come.
 */
export function adoptEarlyText(inputs: readonly HTMLInputElement[], { act }: Pick<Controller, 'act'>): void {
  act((editor) => {
    // In a group, a box that nobody typed in keeps its exact amount.
    if (editor.boxes.length === 1) return editor.compose(inputs.map(({ value }) => value))
    for (const [box, { value, defaultValue }] of inputs.entries()) {
      editor.activeBox = box
      if (value !== defaultValue) editor.compose([value])
    }
  })
  queueMicrotask(() =>
    act((editor) => {
      if (editor.draft?.phase !== 'composing') return
      editor.endComposing()
      if (!inputs.some(hasFocus)) editor.commit('leave')
    }),
  )
}

/** By input: the record and the unit that its undo history belongs to. */
const undoKeys = /* @__PURE__ */ new WeakMap<HTMLInputElement, string>()

export function drawText(input: HTMLInputElement, text: string, { record, unit, editing }: FieldState): void {
  // Other text clears the undo history. So equal text is left alone, unless undo would bring back another record or unit.
  const isOutdated = !editing && (undoKeys.get(input) ?? `${record} ${unit}`) !== `${record} ${unit}`
  if (!editing) undoKeys.set(input, `${record} ${unit}`)
  if (input.value === text && !isOutdated) return
  // A person who has selected it all is about to replace it.
  const isAllSelected =
    input.selectionStart === 0 &&
    !!input.value &&
    input.selectionEnd === input.value.length &&
    hasFocus(input)
  if (isOutdated) input.value = `${text} `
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
  drawMore: (state: FieldState, hear: () => HeardInput) => void,
): () => void {
  const { store } = controller
  if (input.value !== input.defaultValue && input.value !== store.get().text)
    adoptEarlyText([input], controller)
  const appChoosesKeyboard = !!input.inputMode && input.inputMode !== store.get().inputMode
  input.autocomplete ||= 'off'
  input.spellcheck = false

  let heard: HeardInput | undefined
  const hear = (): HeardInput => (heard ??= hearInput(input, controller))
  const stops = [
    () => controller.act((editor) => editor.leave('removal')),
    beforeEvents(input, hear),
    () => heard?.stop(),
    hearForm(input, controller, () => drawText(input, (input.defaultValue = store.get().text), store.get())),
    store.subscribe((state) => {
      drawText(input, state.text, state)
      input.setCustomValidity(state.validity?.message ?? '')
      if (!appChoosesKeyboard && input.inputMode !== state.inputMode) input.inputMode = state.inputMode
      drawMore(state, hear)
    }),
    controller.follow(),
  ]
  return () => stops.forEach((stop) => stop())
}
