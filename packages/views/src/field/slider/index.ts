import { ONE_BOX } from '../core/input-format.js'
import { controllerFor, type Widget } from '../core/controller.js'
import { bindAnnouncer } from '../dom/announcer.js'
import { fieldOf, type VariantField } from '../core/api.js'
import type { Host } from '../core/host.js'
import type { AnyFieldProps } from '../types.js'
import { describeSlider, type SliderState } from './state.js'
import { tieSlider } from './dom.js'

/** The settings of a text field that no slider has. */
export const SLIDER_SETTINGS: AnyFieldProps = {
  reader: undefined,
  keepRefused: false,
  preview: false,
  stepper: false,
  unitChange: 'convert',
}

export const SLIDER: Widget<SliderState> = {
  control: ONE_BOX,
  describe: describeSlider,
  fixed: SLIDER_SETTINGS,
}

/** The behaviour of `QuantitySlider`. Attach it to a range input. */
export const createSlider = (props: AnyFieldProps, host: Host = props as Host): VariantField<SliderState> =>
  fieldOf(controllerFor(SLIDER, props, host), (input, controller) => {
    const stops = [
      tieSlider(input, controller),
      bindAnnouncer(input, controller, input.closest('[data-unitfield]')),
    ]
    return () => stops.forEach((stop) => stop())
  })
