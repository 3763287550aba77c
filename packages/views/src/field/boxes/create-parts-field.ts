import { controllerFor, type Widget } from '../controller.js'
import { withFocusEvents } from '../dom/group-focus.js'
import { fieldOf, type VariantField } from '../field-of.js'
import type { Host } from '../host.js'
import type { AnyFieldProps } from '../types.js'
import { BOXES, spreadParts } from './boxes.js'
import { describeBoxes, type PartsState } from './describe-boxes.js'
import { tieBoxes } from './tie-boxes.js'

export const PARTS: Widget<PartsState> = {
  control: BOXES,
  layout: { spread: spreadParts },
  describe: describeBoxes,
  fixed: { preview: false, stepper: false, unitChange: 'convert' },
}

/** The behaviour of `QuantityPartsInput`. Attach it to the first box. */
export function createPartsField(props: AnyFieldProps, host: Host = props as Host): VariantField<PartsState> {
  const controller = controllerFor(PARTS, props, host)
  return Object.assign(fieldOf(controller, withFocusEvents(tieBoxes)), {
    selectUnit: (unit: string) =>
      controller.act((editor) => {
        // What was typed before hydration belongs to the boxes that it was typed in.
        editor.commit('leave')
        editor.selectUnit(unit)
      }),
  })
}
