import type { Unit } from '../../units/table.js'
import type { InputTexts } from '../core/input-format.js'
import type { Editor } from '../core/editor.js'
import type { Gesture } from '../core/undo-tracker.js'
import { COMPOSING_KEY_CODE, hearEscapeEarly, takeBack } from './escape.js'
import { hasFocus, leave } from './blur.js'
import { listen, type Listeners } from './listen.js'
import { watchMouse } from './mouse.js'
import { actAndNotify, isNotification, notify, type Owner } from './notify.js'

/** An input's place in a control that has several. */
interface Box {
  /** The text that the field has for this input. */
  text(): string
  /** What all the control's inputs hold now. */
  entry(): InputTexts
  /** Stands in for a plain edit where it returns true. */
  takeEdit(editor: Editor, event: Partial<InputEvent>): boolean
  /** The larger part of a mixed unit that the input steps by. */
  part(editor: Editor): Unit | undefined
  /** Going from one to the next is not leaving the control. */
  inputs(): readonly HTMLInputElement[]
}

export interface HeardInput {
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

/** Only `execCommand` keeps the undo history, but jsdom lacks it. */
function insert(input: HTMLInputElement, data: string): void {
  if (input.readOnly || input.ownerDocument.execCommand?.('insertText', false, data)) return
  const start = input.selectionStart!
  // Through the prototype, as a browser does, or React would not notice.
  const text = input.value.slice(0, start) + data + input.value.slice(input.selectionEnd!)
  Reflect.set(Object.getPrototypeOf(input), 'value', text, input)
  input.setSelectionRange(start + data.length, start + data.length)
  input.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertFromPaste', data }))
}

/** Turns what happens in an input into the editor's events. */
export function hearInput(input: HTMLInputElement, controller: Owner, box?: Box): HeardInput {
  const { act, announcer, settings, store } = controller
  let isComposing = false
  /** From `focus` to `blur`. A testing library moves the focus before it fires `change`. */
  let isVisited = false

  const isChanged = (): boolean => input.value !== (box ? box.text() : store.get().text)

  function edit(event: Partial<InputEvent> = {}): void {
    const typed = input.value
    // A screen reader echoes typed keys itself.
    if (isPaste(event)) announcer.current?.announceChange()
    else announcer.current?.cancel()
    act((editor) => {
      editor.isDescriptionFrozen.value = hasFocus(input)
      const entry = box?.entry() ?? [typed]
      if (isComposing) editor.compose(entry)
      else if (!box?.takeEdit(editor, event)) editor.edit(entry, gestureOf(event))
    })
    // The event is still on its way to the application's listeners.
    if (input.value !== typed) controller.host.beforeNotify?.(input)
  }

  function step(event: KeyboardEvent | MouseEvent, direction: number): void {
    if (input.readOnly || event.ctrlKey || event.metaKey) return
    event.preventDefault()
    announcer.current?.announceChange()
    const size = event.shiftKey ? 10 : event.altKey ? 0.1 : 1
    if (act((editor) => editor.step(direction * size, box?.part(editor)))) notify(input, controller)
  }

  function enter(event: KeyboardEvent): void {
    if (store.get().editing) announcer.current?.announceChange()
    actAndNotify(event, controller, (editor) => editor.commit(input.readOnly ? 'leave' : 'enter'))
  }

  function keydown(event: KeyboardEvent): void {
    if (isComposing || event.keyCode === COMPOSING_KEY_CODE) return
    if (event.key === 'ArrowUp') step(event, 1)
    else if (event.key === 'ArrowDown') step(event, -1)
    else if (event.key === 'Enter') enter(event)
    else if (event.key === 'Escape') takeBack(event, input, controller)
  }

  function focus(): void {
    isVisited = true
    watchMouse(input)
    announcer.current?.prepare()
    act((editor) => {
      editor.isDescriptionFrozen.value = !store.get().error
      editor.unit.hold(true)
    })
  }

  const listeners: Listeners = {
    focus,
    keydown,
    blur(event) {
      isComposing = isVisited = false
      if (store.get().editing) announcer.current?.announceChange(true)
      if (box?.inputs().includes(event.relatedTarget as HTMLInputElement)) act((editor) => editor.spread())
      else leave(event, controller)
      act((editor) => (editor.isDescriptionFrozen.value = false))
    },
    // A person who types the digits that are shown does mean them.
    input: (event) =>
      !isNotification(event) && ((event as InputEvent).inputType || isChanged()) && edit(event as InputEvent),
    // This comes before `blur`, which alone says where the focus is going. Testing libraries fire it with no `input`.
    change(event) {
      if (isNotification(event)) return
      isComposing = false
      const isAlone = isChanged()
      if (isAlone) edit()
      if (store.get().editing) announcer.current?.announceChange(true)
      if (isAlone || !isVisited || !box) leave(event, controller)
    },
    // An input would turn line breaks into spaces, and so two lines into one amount. It keeps tabs.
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
      if (!isTyping) act((editor) => editor.commit('invalid'))
    },
    wheel: (event) =>
      settings().wheel && event.deltaY && hasFocus(input) && step(event, -Math.sign(event.deltaY)),
  }
  const onEscape = (event: KeyboardEvent): boolean => takeBack(event, input, controller)
  const stops = [listen(input, listeners), hearEscapeEarly(input, onEscape)]
  if (hasFocus(input)) focus()

  return { step, stop: () => stops.forEach((stop) => stop()) }
}
