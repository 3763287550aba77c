import type { Controller } from '../controller.js'
import type { FieldState } from '../types.js'
import { hearForm } from './form-events.js'
import { hasFocus } from './leave.js'
import { listen } from './listen.js'
import { commitRemoval, drawFormValue, drawText } from './tie.js'

/** The text inputs of one control. All but the first may come and go. */
export interface SeveralInputs<State> {
  /** What they stand in, with the hidden input. */
  readonly holder: Element
  readonly inputs: () => readonly HTMLInputElement[]
  /** Returns what stops it. */
  readonly hear: (input: HTMLInputElement) => () => void
  /** What stops a form at an input. */
  readonly messageAt: (state: State, index: number) => string | undefined
}

type WithBoxes = FieldState & { readonly boxes: readonly { readonly text: string }[] }

/** Going from one of a control's inputs to the next is not leaving it. */
export function isStillInside(event: Event, boxes: readonly HTMLInputElement[]): boolean {
  if (event.type === 'blur') return boxes.includes((event as FocusEvent).relatedTarget as HTMLInputElement)
  // A browser's `change` comes just before `blur`, and does not say where the focus is going.
  if (event.type === 'change') return event.isTrusted
  return boxes.some(hasFocus) && boxes.some((box) => box.value)
}

/** Returns what unties them. */
export function tieSeveralInputs<State extends WithBoxes>(
  { holder, inputs, hear, messageAt }: SeveralInputs<State>,
  controller: Controller<State>,
): () => void {
  const stopsByInput = new Map<HTMLInputElement, () => void>()

  function hearOnce(input: HTMLInputElement): void {
    if (stopsByInput.has(input) || !inputs().includes(input)) return
    for (const [old, stop] of stopsByInput) if (!old.isConnected && stopsByInput.delete(old)) stop()
    stopsByInput.set(input, hear(input))
  }

  /** It runs on the event's way down, so an input that is new hears even its first. */
  const note = (event: Event): void => hearOnce(event.target as HTMLInputElement)

  function draw(state: State): void {
    inputs().forEach((input, index) => {
      const text = state.boxes[index]?.text ?? ''
      drawText(input, text)
      // What a form's reset puts back.
      if (input.defaultValue !== text) input.defaultValue = text
      input.setCustomValidity(messageAt(state, index) ?? '')
    })
    drawFormValue(holder, state)
  }

  inputs().forEach(hearOnce)
  const stops = [
    listen(holder, { focus: note, blur: note, input: note, change: note, invalid: note }),
    // A pasted amount that the control already has changes no state, but its text is still to be tidied.
    listen(holder, { input: () => draw(controller.store.get()) }, false),
    hearForm(inputs()[0]!, controller, () => draw(controller.store.get())),
    controller.store.subscribe(draw),
    controller.follow(),
  ]
  return () => {
    controller.act(commitRemoval)
    for (const stop of [...stopsByInput.values(), ...stops]) stop()
  }
}

/** A keyboard's clipboard key, and dictation, insert several characters as if they were typed. */
export const isPaste = ({ inputType, data }: Partial<InputEvent>): boolean =>
  inputType === 'insertFromPaste' || (data?.length ?? 0) > 1
