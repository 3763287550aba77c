import type { Controller } from '../controller.js'
import { addLiveRegion, fireStepEvents } from './announce-step.js'
import { listen, type Listeners } from './listen.js'

const STEP_OF_KEY: Readonly<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1 }
/** Safari ends a composition before the key that confirms it, which then has this code. */
export const COMPOSING_KEY_CODE = 229

export const hasFocus = (input: HTMLInputElement): boolean =>
  (input.getRootNode() as Partial<Document>).activeElement === input

/** With nothing to take back, Escape is left to close a dialog. */
export function takeBack(event: KeyboardEvent, input: HTMLInputElement, { act, settings }: Controller): void {
  if (!act((editor) => editor.cancel())) return
  event.preventDefault()
  // Added last, this lets the application's handlers there run first.
  const last = settings().escapeStopsAt?.(input) ?? input
  last.addEventListener('keydown', (next) => next === event && event.stopPropagation(), { once: true })
}

/** Turns what happens in an input into the editor's events. Returns what stops it. */
export function hearInput(
  input: HTMLInputElement,
  controller: Controller,
  isDeaf?: () => boolean,
): () => void {
  const { act, settings, store } = controller
  let isComposing = false
  let isFiringStep = false
  let liveRegion: HTMLElement | undefined

  const edit = (): void =>
    act((editor) => (isComposing ? editor.compose(input.value) : editor.edit(input.value)))

  function commit(submitted?: boolean): void {
    isComposing = false
    act((editor) => editor.commit(submitted))
  }

  function step(event: KeyboardEvent | WheelEvent, direction: number): void {
    if (input.readOnly || event.ctrlKey || event.metaKey) return
    event.preventDefault()
    const size = event.shiftKey ? 10 : event.altKey ? 0.1 : 1
    const amountInWords = act((editor) => editor.step(direction * size))
    if (!amountInWords) return
    if (liveRegion) liveRegion.textContent = amountInWords
    isFiringStep = true
    fireStepEvents(input)
    isFiringStep = false
  }

  function keydown(event: KeyboardEvent): void {
    if (isComposing || event.keyCode === COMPOSING_KEY_CODE) return
    const direction = STEP_OF_KEY[event.key]
    if (direction) step(event, direction)
    else if (event.key === 'Enter') commit()
    else if (event.key === 'Escape') takeBack(event, input, controller)
  }

  function focus(): void {
    liveRegion ??= addLiveRegion(input)
    act((editor) => editor.unit.hold(true))
  }

  function blur(): void {
    commit()
    act((editor) => editor.unit.hold(false))
    if (liveRegion) liveRegion.textContent = ''
  }

  const listeners: Listeners = {
    focus,
    blur,
    keydown,
    input: edit,
    // This comes before `blur`. Testing libraries fire it with no `input`.
    change() {
      if (input.value !== store.get().text) edit()
      commit()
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
  const stop = listen(input, listeners, () => isFiringStep)
  if (hasFocus(input)) focus()

  return () => {
    blur()
    stop()
    liveRegion?.remove()
  }
}
