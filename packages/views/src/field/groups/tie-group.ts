import type { Controller } from '../controller.js'
import { tieSeveralInputs } from '../dom/several-inputs.js'
import { adoptEarlyText } from '../dom/tie.js'
import type { GroupState } from './describe-group.js'
import { readList } from './read-list.js'
import type { Shape } from './types.js'

/** Ties a group to the boxes around `first`. Returns what unties it. */
export function tieGroup(
  shape: Shape,
  first: HTMLInputElement,
  controller: Controller<GroupState>,
): () => void {
  const holder = first.closest('[data-part=boxes]')!
  const inputs = (): HTMLInputElement[] => [...holder.querySelectorAll<HTMLInputElement>('[data-part=input]')]
  // A box that nobody typed in keeps its exact amount.
  const early = inputs().map((input) => (input.value === input.defaultValue ? undefined : [input.value]))
  if (early.some(Boolean)) adoptEarlyText(inputs(), early, controller)
  return tieSeveralInputs(
    {
      holder,
      inputs,
      entryOf: (texts, index) => [texts[index]!],
      messageAt: (state, index) => state.boxes[index]?.validity?.message,
      isWhole(text, _, place, isPasted) {
        const list = readList(text, shape, inputs().length, place)
        // Typing `.5-70` after 60 goes on with that number.
        return isPasted ? !!list : !!list?.amounts && /^\p{N}/u.test(text)
      },
    },
    controller,
  )
}
