import type { Controller } from '../controller.js'
import { listen, type Listeners } from './listen.js'
import { addLiveRegion } from './live-region.js'
import { hearStepper } from './stepper.js'

/** Safari ends a composition before the key that confirms it, which then has this code. */
export const COMPOSING_KEY_CODE = 229

export const hasFocus = (input: HTMLInputElement): boolean => input.matches(':focus')

/** With nothing to take back, Escape is left to close a dialog. */
export const takeBack = (
  event: KeyboardEvent,
  input: HTMLInputElement,
  { act, settings }: Controller,
): void => {
  if (!act((editor) => editor.cancel())) return
  event.preventDefault()
  // Added last, this lets the application's handlers there run first.
  const last = settings().escapeStopsAt?.(input) ?? input
  last.addEventListener('keydown', (next) => next === event && event.stopPropagation(), { once: true })
}

/** Turns what happens in an input into the editor's events. Returns what stops it. */
export const hearInput = (input: HTMLInputElement, controller: Controller): (() => void) => {
  const { act, settings, store } = controller
  let isComposing = false
  // Buttons step an input that never gets focus.
  let liveRegion = settings().stepper ? addLiveRegion(input) : undefined

  const edit = (): void =>
    act((editor) => (isComposing ? editor.compose(input.value) : editor.edit(input.value)))

  const isChanged = (): boolean => input.value !== store.get().text

  const commit = (submitted?: boolean): void => {
    isComposing = false
    act((editor) => editor.commit(submitted))
  }

  const step = (event: KeyboardEvent | MouseEvent, direction: number): void => {
    if (input.readOnly || event.ctrlKey || event.metaKey) return
    event.preventDefault()
    const size = event.shiftKey ? 10 : event.altKey ? 0.1 : 1
    const amountInWords = act((editor) => editor.step(direction * size))
    if (!amountInWords) return
    if (liveRegion) liveRegion.textContent = amountInWords
    // As a native number input does.
    for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }))
  }

  const keydown = (event: KeyboardEvent): void => {
    if (isComposing || event.keyCode === COMPOSING_KEY_CODE) return
    if (event.key === 'ArrowUp') step(event, 1)
    else if (event.key === 'ArrowDown') step(event, -1)
    else if (event.key === 'Enter') commit()
    else if (event.key === 'Escape') takeBack(event, input, controller)
  }

  const focus = (): void => {
    liveRegion ??= addLiveRegion(input)
    act((editor) => editor.unit.hold(true))
  }

  const blur = (): void => {
    commit()
    act((editor) => editor.unit.hold(false))
    if (liveRegion) liveRegion.textContent = ''
  }

  const listeners: Listeners = {
    focus,
    blur,
    keydown,
    // The event that a step fires brings nothing new. A person who types the digits that are shown does mean them.
    input: (event) => (event.isTrusted || isChanged()) && edit(),
    // This comes before `blur`. Testing libraries fire it with no `input`.
    change() {
      if (isChanged()) edit()
      commit()
    },
    // An input would turn line breaks into spaces, and so two lines into one number. It keeps tabs.
    paste(event) {
      const pasted = event.clipboardData!.getData('text').trim()
      if (!pasted.includes('\n')) return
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
    invalid: () => (!hasFocus(input) || !input.value) && commit(true),
    wheel: (event) =>
      settings().wheel && event.deltaY && hasFocus(input) && step(event, -Math.sign(event.deltaY)),
  }
  const stop = listen(input, listeners)
  const stopStepper = hearStepper(input, step)
  if (hasFocus(input)) focus()

  return () => {
    blur()
    stop()
    stopStepper()
    liveRegion?.remove()
  }
}
