import type { TieInput } from '../core/controller.js'
import { listen } from './listen.js'

/** `focus` and `blur` do not bubble, so a component's fieldset is given one of each for a visit to its controls. */
export const withFocusEvents =
  <State>(tie: TieInput<State>): TieInput<State> =>
  (first, controller) => {
    const fieldset = first.closest('fieldset[data-unitfield]')
    const forward = ({ type, relatedTarget }: FocusEvent): unknown =>
      fieldset!.contains(relatedTarget as Node | null) ||
      fieldset!.dispatchEvent(new FocusEvent(type === 'focusin' ? 'focus' : 'blur', { relatedTarget }))
    const stop = fieldset && listen(fieldset, { focusin: forward, focusout: forward })
    const stops = [tie(first, controller), stop]
    return () => stops.forEach((each) => each?.())
  }
