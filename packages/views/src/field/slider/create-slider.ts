import { ONE_BOX } from '../control.js'
import { controllerFor, type Widget } from '../controller.js'
import { bindAnnouncer } from '../dom/announcer.js'
import { fieldOf, type VariantField } from '../field-of.js'
import type { Host } from '../host.js'
import type { AnyFieldProps } from '../types.js'
import { describeSlider, type SliderState } from './describe-slider.js'
import { tieSlider } from './tie-slider.js'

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
