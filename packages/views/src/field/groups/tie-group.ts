import type { Controller } from '../controller.js'
import { hearInput } from '../dom/input-events.js'
import { hasFocus } from '../dom/leave.js'
import { listen } from '../dom/listen.js'
import { isPaste, isStillInside, tieSeveralInputs } from '../dom/several-inputs.js'
import type { GroupState } from './describe-group.js'
import type { GroupEditor } from './group-editor.js'
import { turnedTo } from './group-field.js'

type Inputs = () => readonly HTMLInputElement[]

function hearBox(input: HTMLInputElement, inputs: Inputs, controller: Controller<GroupState>): () => void {
  const index = (): number => inputs().indexOf(input)
  const own = turnedTo(controller, index)
  const spread = (): void => own.act((editor) => (editor as GroupEditor).spread())
  const { stop } = hearInput(input, own, {
    text: () => controller.store.get().boxes[index()]?.text ?? '',
    entry: () => [input.value],
    isStillInside: (event) => isStillInside(event, inputs()),
    takeEdit(editor, event) {
      if (!isPaste(event)) return false
      editor.edit([input.value], 'insert')
      ;(editor as GroupEditor).spread()
      return true
    },
  })
  // A list that is typed is shared out when its box is left. Any sooner would take the text from under the caret.
  const stopSpreading = listen(input, { blur: (event) => isStillInside(event, inputs()) && spread() })
  return () => {
    stop()
    stopSpreading()
  }
}

/** Keeps what was typed before the page came to life, as `adoptEarlyText` does. The other boxes keep their exact amounts. */
function adoptEarlyTexts(inputs: readonly HTMLInputElement[], controller: Controller<GroupState>): void {
  const typedIn = inputs.filter((input) => input.value !== input.defaultValue)
  const texts = typedIn.map((input) => input.value)
  typedIn.forEach((input, at) =>
    turnedTo(controller, () => inputs.indexOf(input)).act((editor) => editor.compose([texts[at]!])),
  )
  if (typedIn.length > 0)
    queueMicrotask(() =>
      controller.act((editor) => {
        editor.endComposing()
        if (!inputs.some(hasFocus)) editor.commit('leave')
      }),
    )
}

/** Ties a group to the boxes around `first`. Returns what unties it. */
export function tieGroup(first: HTMLInputElement, controller: Controller<GroupState>): () => void {
  const holder = first.closest('[data-part=boxes]')!
  const inputs: Inputs = () => [...holder.querySelectorAll<HTMLInputElement>('[data-part=input]')]
  adoptEarlyTexts(inputs(), controller)
  return tieSeveralInputs(
    {
      holder,
      inputs,
      hear: (input) => hearBox(input, inputs, controller),
      messageAt: (state, index) => state.boxes[index]?.validity?.message,
    },
    controller,
  )
}
