import type { Controller } from '../controller.js'
import { hearForm } from '../dom/form-events.js'
import { listen } from '../dom/listen.js'
import { adoptEarlyText, commitRemoval, drawFormValue, drawText } from '../dom/tie.js'
import type { PartsState } from './describe-boxes.js'
import { hearBox } from './hear-box.js'

/** Ties a field to the boxes around `first`. The others come and go with the unit. Returns what unties it. */
export function tieBoxes(first: HTMLInputElement, controller: Controller<PartsState>): () => void {
  const control = first.closest('[data-part=control]')!
  const boxes = (): HTMLInputElement[] => [...control.querySelectorAll<HTMLInputElement>('[data-part=input]')]
  const stopsByBox = new Map<HTMLInputElement, () => void>()

  function hear(box: HTMLInputElement): void {
    if (stopsByBox.has(box) || !boxes().includes(box)) return
    for (const [old, stop] of stopsByBox) if (!old.isConnected && stopsByBox.delete(old)) stop()
    stopsByBox.set(box, hearBox(box, boxes, controller).stop)
  }

  /** It runs on the event's way down, so a box that is new hears even its first. */
  const note = (event: Event): void => hear(event.target as HTMLInputElement)

  function draw(state: PartsState): void {
    boxes().forEach((box, index) => {
      const text = state.boxes[index]?.text ?? ''
      drawText(box, text)
      // What a form's reset puts back.
      if (box.defaultValue !== text) box.defaultValue = text
    })
    first.setCustomValidity(state.validity?.message ?? '')
    drawFormValue(control, state)
  }

  if (boxes().some((box) => box.value !== box.defaultValue)) adoptEarlyText(boxes(), controller)
  boxes().forEach(hear)
  const stops = [
    listen(control, { focus: note, blur: note, input: note, change: note, invalid: note }),
    hearForm(first, controller, () => draw(controller.store.get())),
    controller.store.subscribe(draw),
    controller.follow(),
  ]
  return () => {
    controller.act(commitRemoval)
    for (const stop of [...stopsByBox.values(), ...stops]) stop()
  }
}
