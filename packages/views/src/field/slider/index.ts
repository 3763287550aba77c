import type { ComponentDefinition } from '../core/definition.js'
import { bindAnnouncer } from '../dom/announcer.js'
import { getSliderParts, type SliderParts } from './attributes.js'
import { bindSlider } from './dom.js'
import { SLIDER_OPTIONS, type SliderState } from './state.js'

/** `QuantitySlider`. Attach it to the range input. */
export const SLIDER: ComponentDefinition<SliderState, SliderParts> = {
  ...SLIDER_OPTIONS,
  bind(input, controller) {
    const cleanups = [
      bindSlider(input, controller),
      bindAnnouncer(input, controller, input.closest('[data-unitfield]')),
    ]
    return () => cleanups.forEach((cleanup) => cleanup())
  },
  props: ['scale', 'marks'],
  getParts: getSliderParts,
}
