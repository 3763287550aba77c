import { sizeIn } from '../../units/table.js'
import type { Place } from '../control.js'
import type { Controller } from '../controller.js'
import { hearInput, type HeardInput } from '../dom/input-events.js'
import { isPaste, isStillInside } from '../dom/several-inputs.js'
import type { Editor } from '../editor.js'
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

/** Hears one of the `boxes`. An edit there is an edit of all their texts. */
export function hearBox(
  box: HTMLInputElement,
  boxes: () => readonly HTMLInputElement[],
  controller: Controller<PartsState>,
): HeardInput {
  const index = (): number => boxes().indexOf(box)
  const placeOf = (editor: Editor): Place => ({
    table: editor.table,
    unit: editor.unit.shown(),
    settings: controller.settings(),
  })
  return hearInput(box, controller, {
    text: () => controller.store.get().boxes[index()]?.text ?? '',
    entry: () => boxes().map(({ value }) => value),
    part: ({ table, unit }) => table.parts(unit.shown()).slice(0, -1)[index()],
    isStillInside: (event) => isStillInside(event, boxes()),
    takeEdit(editor, event) {
      if (!isPaste(event) || !isWholeAmount(box.value, index(), placeOf(editor))) return false
      editor.edit(boxes().map((each) => (each === box ? box.value : '')))
      editor.commit()
      return true
    },
  })
}
