import { throwExpected } from '../../units/throw-expected.js'
import { dispatchEdit } from '../core/api.js'
import type { BindInput, Controller } from '../core/controller.js'
import { bindBoxes, type BoxRules, type WithBoxes } from './bind-boxes.js'
import { TEXT_INPUT_SELECTOR } from './find-input.js'
import { isStaleReport } from './form-events.js'

export type SetBox = (index: number, text: string | number | null | undefined) => void

/** Binds the text inputs that the application has rendered inside an element. */
export const bindHeadlessBoxes =
  <State extends WithBoxes>(rules: BoxRules): BindInput<State> =>
  (holder, controller) => {
    if (!holder.querySelector?.(TEXT_INPUT_SELECTOR))
      throwExpected('an element that holds the inputs', `${holder}`)
    return bindBoxes(holder, TEXT_INPUT_SELECTOR, rules, controller)
  }

export const createSetBox =
  <State extends WithBoxes>(rules: BoxRules, controller: Controller<State>): SetBox =>
  (index, given) =>
    dispatchEdit(controller, (editor) => {
      const { boxes } = controller.store.get()
      const text = `${given ?? ''}`
      if (isStaleReport(controller)) return
      if (text === (boxes[index]?.text ?? text)) return
      if (!rules.hasAmountPerBox) return editor.edit(boxes.map((box) => box.text).with(index, text))
      editor.activeBox = index
      editor.edit([text])
    })
