import type { Controller } from '../controller.js'
import { tieSeveralInputs } from '../dom/several-inputs.js'
import { adoptEarlyText } from '../dom/tie.js'
import type { PartsState } from './describe-boxes.js'
import { hearBox } from './hear-box.js'

/** Ties a field to the inputs in `holder` that match `selector`. They come and go with the unit. Returns what unties it. */
export function tieBoxesIn(
  holder: Element,
  selector: string,
  controller: Controller<PartsState>,
): () => void {
  const inputs = (): HTMLInputElement[] => [...holder.querySelectorAll<HTMLInputElement>(selector)]
  const isTypedIn = (box: HTMLInputElement, index: number): boolean =>
    box.value !== box.defaultValue && box.value !== controller.store.get().boxes[index]?.text
  if (inputs().some(isTypedIn)) adoptEarlyText(inputs(), controller)
  return tieSeveralInputs(
    {
      holder,
      inputs,
      hear: (box) => hearBox(box, inputs, controller).stop,
      messageAt: (state, index) => (index === 0 ? state.validity?.message : ''),
    },
    controller,
  )
}

/** The same for the boxes of `QuantityPartsInput`, which stand around `first`. */
export const tieBoxes = (first: HTMLInputElement, controller: Controller<PartsState>): (() => void) =>
  tieBoxesIn(first.closest('[data-part=control]')!, '[data-part=input]', controller)
