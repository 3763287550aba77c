import type { Unit } from '../../units/table.js'
import type { Controller } from '../controller.js'
import type { Entry, Gesture } from '../editing.js'
import type { Editor } from '../editor.js'
import { COMPOSING_KEY_CODE, hearEscapeEarly, takeBack } from './escape.js'
import { announceChange, hasFocus, leave } from './leave.js'
import { listen, type Listeners } from './listen.js'
import { addLiveRegion } from './live-region.js'

/** An input's place in its control, which may have others. */
export interface Box {
  /** The text that the field has for this input. */
  text(): string
  /** What all the control's inputs hold now. */
  entry(): Entry
  /** Stands in for a plain edit where it returns true. */
  takeEdit?(editor: Editor, event: Partial<InputEvent>): boolean
  /** The larger part of a mixed unit that the input steps by. */
  part?(editor: Editor): Unit | undefined
  /** Whether the person is still at work in the control, though this input may be left. */
  isStillInside?(event: Event): boolean
}

export interface HeardInput {
  readonly step: (event: KeyboardEvent | MouseEvent, direction: number) => void
  /** Screen readers announce only changes to a live region that is already there. */
  readonly prepareToSpeak: () => void
  readonly stop: () => void
}

function gestureOf({ inputType = '' }: Partial<InputEvent>): Gesture | undefined {
  if (inputType === 'historyUndo') return 'undo'
  return inputType.startsWith('insert') ? 'insert' : undefined
}

/** Turns what happens in an input into the editor's events. */
export function hearInput(
  input: HTMLInputElement,
  controller: Omit<Controller, 'store'>,
  box: Box,
): HeardInput {
  const { act, settings } = controller
  let isComposing = false
  let liveRegion: HTMLElement | undefined

  const prepareToSpeak = (): void => void (liveRegion ??= addLiveRegion(input))
  const isChanged = (): boolean => input.value !== box.text()

  const edit = (event: Partial<InputEvent> = {}): void =>
    act((editor) => {
      if (isComposing) editor.compose(box.entry())
      else if (!box.takeEdit?.(editor, event)) editor.edit(box.entry(), gestureOf(event))
    })

  function step(event: KeyboardEvent | MouseEvent, direction: number): void {
    if (input.readOnly || event.ctrlKey || event.metaKey) return
    event.preventDefault()
    prepareToSpeak()
    const size = event.shiftKey ? 10 : event.altKey ? 0.1 : 1
    const amountInWords = act((editor) => editor.step(direction * size, box.part?.(editor)))
    if (!amountInWords) return
    liveRegion!.textContent = amountInWords
    announceChange(input)
  }

  function keydown(event: KeyboardEvent): void {
    if (isComposing || event.keyCode === COMPOSING_KEY_CODE) return
    if (event.key === 'ArrowUp') step(event, 1)
    else if (event.key === 'ArrowDown') step(event, -1)
    else if (event.key === 'Enter') act((editor) => editor.commit(input.readOnly ? 'leave' : 'enter'))
    else if (event.key === 'Escape') takeBack(event, input, controller)
  }

  function focus(): void {
    prepareToSpeak()
    act((editor) => editor.unit.hold(true))
  }

  const listeners: Listeners = {
    focus,
    keydown,
    blur(event) {
      isComposing = false
      if (liveRegion) liveRegion.textContent = ''
      if (box.isStillInside?.(event)) return
      leave(event, controller)
      act((editor) => editor.unit.hold(false))
    },
    // The event that a step fires brings nothing new. A person who types the digits that are shown does mean them.
    input: (event) => (event.isTrusted || isChanged()) && edit(event as InputEvent),
    // This comes before `blur`. Testing libraries fire it with no `input`.
    change(event) {
      isComposing = false
      if (isChanged()) edit()
      if (!box.isStillInside?.(event)) leave(event, controller)
    },
    // An input would turn line breaks into spaces, and so two lines into one amount. It keeps tabs.
    paste(event) {
      const pasted = event.clipboardData!.getData('text').trim()
      if (!/[\r\n]/.test(pasted)) return
      event.preventDefault()
      document.execCommand('insertText', false, pasted.replace(/[\r\n]+/g, '\t'))
    },
    compositionstart: () => (isComposing = true),
    compositionend() {
      if (!isComposing) return
      isComposing = false
      edit()
    },
    // `checkValidity()` fires this too, and must not interrupt typing.
    invalid(event) {
      const isTyping = box.isStillInside ? box.isStillInside(event) : hasFocus(input) && input.value
      if (!isTyping) act((editor) => editor.commit('invalid'))
    },
    wheel: (event) =>
      settings().wheel && event.deltaY && hasFocus(input) && step(event, -Math.sign(event.deltaY)),
  }
  const stops = [
    listen(input, listeners),
    hearEscapeEarly(input, (event) => takeBack(event, input, controller)),
  ]
  if (hasFocus(input)) focus()

  return {
    step,
    prepareToSpeak,
    stop() {
      stops.forEach((stop) => stop())
      liveRegion?.remove()
    },
  }
}
