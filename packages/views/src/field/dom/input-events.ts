import type { Unit } from '../../units/table.js'
import type { InputTexts } from '../core/input-format.js'
import type { Editor } from '../core/editor.js'
import type { Gesture } from '../core/undo-tracker.js'
import { COMPOSING_KEY_CODE, addEarlyEscapeListener, cancelEdit } from './escape.js'
import { hasFocus, commitOnLeave } from './blur.js'
import { listen, type Listeners } from './listen.js'
import { watchMouse } from './mouse.js'
import { dispatchAndNotify, isNotification, notify, type InputController } from './notify.js'

/** How one input relates to the others in a control that has several. */
interface Box {
  /** The text that the field has for this input. */
  text(): string
  /** The current text of the inputs that make up this amount. */
  inputTexts(): InputTexts
  /** Returns true if it has handled the edit, as it does for a pasted list. */
  handleEdit(editor: Editor, event: Partial<InputEvent>): boolean
  /** The larger part of a mixed unit that the input steps by. */
  part(editor: Editor): Unit | undefined
  /** All the control's inputs. Moving the focus among them does not commit. */
  inputs(): readonly HTMLInputElement[]
}

export interface InputListeners {
  readonly step: (event: KeyboardEvent | MouseEvent, direction: number) => void
  readonly stop: () => void
}

/** A keyboard's clipboard key, and dictation, insert several characters as if they were typed. */
export const isPaste = ({ inputType, data }: Partial<InputEvent>): boolean =>
  inputType === 'insertFromPaste' || (data?.length ?? 0) > 1

function gestureOf({ inputType = '' }: Partial<InputEvent>): Gesture | undefined {
  if (inputType === 'historyUndo') return 'undo'
  return inputType.startsWith('insert') ? 'insert' : undefined
}

/** Inserts text at the caret. Only `execCommand` keeps the undo history, but jsdom lacks it. */
function insert(input: HTMLInputElement, data: string): void {
  if (input.readOnly || input.ownerDocument.execCommand?.('insertText', false, data)) return
  const start = input.selectionStart!
  // React ignores an `input` event after it has seen `value` assigned. Setting it through the prototype is not seen.
  const text = input.value.slice(0, start) + data + input.value.slice(input.selectionEnd!)
  Reflect.set(Object.getPrototypeOf(input), 'value', text, input)
  input.setSelectionRange(start + data.length, start + data.length)
  input.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertFromPaste', data }))
}

/** Translates an input's DOM events into calls to the editor. */
export function addInputListeners(
  input: HTMLInputElement,
  controller: InputController,
  box?: Box,
): InputListeners {
  const { dispatch, attached, settings, store } = controller
  let isComposing = false
  /** True from `focus` to `blur`. A testing library may move the focus before it fires `change`. */
  let isFocused = false

  const isChanged = (): boolean => input.value !== (box ? box.text() : store.get().text)

  function edit(event: Partial<InputEvent> = {}): void {
    const typed = input.value
    // A screen reader echoes typed keys itself.
    if (isPaste(event)) attached.announcer?.announceChange()
    else attached.announcer?.cancel()
    dispatch((editor) => {
      editor.isDescriptionFrozen.value = hasFocus(input)
      const inputTexts = box?.inputTexts() ?? [typed]
      if (isComposing) editor.compose(inputTexts)
      else if (!box?.handleEdit(editor, event)) editor.edit(inputTexts, gestureOf(event))
    })
    // The field has changed the text, and the application's listeners have yet to get this event.
    if (input.value !== typed) controller.host.beforeNotify?.(input)
  }

  function step(event: KeyboardEvent | MouseEvent, direction: number): void {
    if (input.readOnly || event.ctrlKey || event.metaKey) return
    event.preventDefault()
    attached.announcer?.announceChange()
    const size = event.shiftKey ? 10 : event.altKey ? 0.1 : 1
    if (dispatch((editor) => editor.step(direction * size, box?.part(editor)))) notify(input, controller)
  }

  function enter(event: KeyboardEvent): void {
    if (store.get().editing) attached.announcer?.announceChange()
    dispatchAndNotify(event, controller, (editor) => editor.commit(input.readOnly ? 'leave' : 'enter'))
  }

  function keydown(event: KeyboardEvent): void {
    if (isComposing || event.keyCode === COMPOSING_KEY_CODE) return
    if (event.key === 'ArrowUp') step(event, 1)
    else if (event.key === 'ArrowDown') step(event, -1)
    else if (event.key === 'Enter') enter(event)
    else if (event.key === 'Escape') cancelEdit(event, input, controller)
  }

  function onFocus(): void {
    isFocused = true
    watchMouse(input)
    attached.announcer?.prepare()
    dispatch((editor) => {
      editor.isDescriptionFrozen.value = !store.get().error
      editor.unit.freeze(true)
    })
  }

  const listeners: Listeners = {
    focus: onFocus,
    keydown,
    blur(event) {
      isComposing = isFocused = false
      if (store.get().editing) attached.announcer?.announceChange(true)
      if (box?.inputs().includes(event.relatedTarget as HTMLInputElement))
        dispatch((editor) => editor.distribute())
      else commitOnLeave(event, controller)
      dispatch((editor) => (editor.isDescriptionFrozen.value = false))
    },
    // Real typing counts as an edit even if the text is unchanged: retyping the rounded digits sets that exact
    // amount.
    input: (event) =>
      !isNotification(event) && ((event as InputEvent).inputType || isChanged()) && edit(event as InputEvent),
    // `change` comes before `blur`, and does not say where the focus goes, so a box waits for `blur`. Testing
    // libraries fire it with no `input`.
    change(event) {
      if (isNotification(event)) return
      isComposing = false
      const hasMissedInput = isChanged()
      if (hasMissedInput) edit()
      if (store.get().editing) attached.announcer?.announceChange(true)
      if (hasMissedInput || !isFocused || !box) commitOnLeave(event, controller)
    },
    // An input turns pasted line breaks into spaces, which would join two lines into one amount. Tabs keep them
    // apart.
    paste(event) {
      const pasted = event.clipboardData!.getData('text').trim()
      if (!/[\r\n]/.test(pasted)) return
      event.preventDefault()
      insert(input, pasted.replace(/[\r\n]+/g, '\t'))
    },
    compositionstart: () => (isComposing = true),
    compositionend() {
      if (!isComposing) return
      isComposing = false
      edit()
    },
    // `checkValidity()` fires this too, and must not interrupt typing.
    invalid() {
      const inputs = box?.inputs() ?? [input]
      const isTyping = inputs.some(hasFocus) && inputs.some(({ value }) => value)
      if (!isTyping) dispatch((editor) => editor.commit('invalid'))
    },
    wheel: (event) =>
      settings().wheel && event.deltaY && hasFocus(input) && step(event, -Math.sign(event.deltaY)),
  }
  const onEscape = (event: KeyboardEvent): boolean => cancelEdit(event, input, controller)
  const cleanups = [listen(input, listeners), addEarlyEscapeListener(input, onEscape)]
  if (hasFocus(input)) onFocus()

  return { step, stop: () => cleanups.forEach((stop) => stop()) }
}
