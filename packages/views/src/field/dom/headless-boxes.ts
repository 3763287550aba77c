import { throwExpected } from '../../units/throw-expected.js'
import type { Controller, TieInput } from '../core/controller.js'
import { TEXT_INPUT } from './find-input.js'
import { isResetting } from './form-events.js'
import { tieSeveralInputs, type BoxRules, type WithBoxes } from './bind-boxes.js'

export type SetBox = (index: number, text: string | number | null | undefined) => void

interface HeadlessBoxes<State> {
  /** Binds the text inputs inside an element. */
  readonly bind: TieInput<State>
  readonly createSetBox: (controller: Controller<State>) => SetBox
}

/** What a control needs to work on text inputs that the application renders. */
export function headlessBoxes<State extends WithBoxes>(rules: BoxRules): HeadlessBoxes<State> {
  let first: HTMLInputElement | undefined
  return {
    bind(holder, controller) {
      first =
        holder.querySelector?.<HTMLInputElement>(TEXT_INPUT) ??
        throwExpected('an element that holds the inputs', `${holder}`)
      return tieSeveralInputs(holder, TEXT_INPUT, rules, controller)
    },
    createSetBox:
      ({ act, store }) =>
      (index, given) =>
        act((editor) => {
          const { boxes, readonly, disabled } = store.get()
          const text = `${given ?? ''}`
          // A design system answers a form's reset with the first text that it saw, which may be in another unit.
          if (readonly || disabled || (first && isResetting(first))) return
          if (text === (boxes[index]?.text ?? text)) return
          if (!rules.hasAmountPerBox) return editor.edit(boxes.map((box) => box.text).with(index, text))
          editor.activeBox = index
          editor.edit([text])
        }),
  }
}
