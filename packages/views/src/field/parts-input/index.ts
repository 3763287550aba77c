import { controllerFor, type TieInput, type Widget } from '../core/controller.js'
import { withFocusEvents } from '../dom/group-focus.js'
import { tieSeveralInputs, type BoxRules } from '../dom/bind-boxes.js'
import { fieldOf, type VariantField } from '../core/api.js'
import type { Host } from '../core/host.js'
import type { AnyFieldProps } from '../types.js'
import { BOXES, spreadParts } from './format.js'
import { describeBoxes, type PartsState } from './state.js'
import { isWholeAmount } from './parse.js'

export const PARTS: Widget<PartsState> = {
  control: BOXES,
  layout: { spread: spreadParts },
  describe: describeBoxes,
  fixed: { preview: false, stepper: false, unitChange: 'convert' },
}

export const PARTS_RULES: BoxRules = { hasAmountPerBox: false, isWhole: isWholeAmount }

const tieBoxes: TieInput<PartsState> = (first, controller) =>
  tieSeveralInputs(first.closest('[data-part=control]')!, '[data-part=input]', PARTS_RULES, controller)

/** The behaviour of `QuantityPartsInput`. Attach it to the first box. */
export function createPartsField(props: AnyFieldProps, host: Host = props as Host): VariantField<PartsState> {
  const controller = controllerFor(PARTS, props, host)
  const field = fieldOf(controller, withFocusEvents(tieBoxes))
  const { selectUnit } = field
  return Object.assign(field, {
    selectUnit: (unit: string) =>
      controller.act((editor) => {
        // What was typed before hydration belongs to the boxes that it was typed in.
        editor.commit('leave')
        selectUnit(unit)
      }),
  })
}
