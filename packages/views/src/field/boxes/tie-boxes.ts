import { sizeIn } from '../../units/table.js'
import type { Place } from '../control.js'
import type { Controller } from '../controller.js'
import { tieSeveralInputs } from '../dom/several-inputs.js'
import { adoptEarlyText } from '../dom/tie.js'
import type { PartsState } from './describe-boxes.js'
import { holdsWhole, readBox } from './read-boxes.js'

/** `6 ft` and `71 in` are whole heights. `3 in`, in its own box, is only that part. */
function isWholeAmount(text: string, index: number, place: Place): boolean {
  const parts = place.table.parts(place.unit)
  const [larger, part] = [parts[index - 1], parts[index]]
  if (parts.length === 1 || !part) return false
  const meaning = readBox(text, index, place)
  if (holdsWhole(meaning, part)) return true
  return (
    !!meaning.typedUnits?.length && (!larger || Math.abs(meaning.quantity!.value) >= sizeIn(larger, part))
  )
}

/** Ties a field to the inputs in `holder` that match `selector`. They come and go with the unit. Returns what unties it. */
export function tieBoxesIn(
  holder: Element,
  selector: string,
  controller: Controller<PartsState>,
): () => void {
  const inputs = (): HTMLInputElement[] => [...holder.querySelectorAll<HTMLInputElement>(selector)]
  const isTypedIn = (box: HTMLInputElement, index: number): boolean =>
    box.value !== box.defaultValue && box.value !== controller.store.get().boxes[index]?.text
  if (inputs().some(isTypedIn)) adoptEarlyText(inputs(), [inputs().map((box) => box.value)], controller)
  return tieSeveralInputs(
    {
      holder,
      inputs,
      entryOf: (texts) => texts,
      isWhole: (text, index, place, isPasted) => isPasted && isWholeAmount(text, index, place),
      partAt: (index, editor) => editor.table.parts(editor.shownUnit).slice(0, -1)[index],
      messageAt: (state, index) => (index === 0 ? state.validity?.message : ''),
    },
    controller,
  )
}

/** The same for the boxes of `QuantityPartsInput`, which stand around `first`. */
export const tieBoxes = (first: HTMLInputElement, controller: Controller<PartsState>): (() => void) =>
  tieBoxesIn(first.closest('[data-part=control]')!, '[data-part=input]', controller)
