import type { BindInput } from '../core/controller.js'
import { listen } from './listen.js'

/** `focus` and `blur` do not bubble. This fires one of each on the fieldset when the focus enters and leaves it. */
export const withFocusEvents =
  <State>(bind: BindInput<State>): BindInput<State> =>
  (first, controller) => {
    const fieldset = first.closest('fieldset[data-unitfield]')
    const forward = ({ type, relatedTarget }: FocusEvent): unknown =>
      fieldset!.contains(relatedTarget as Node | null) ||
      fieldset!.dispatchEvent(new FocusEvent(type === 'focusin' ? 'focus' : 'blur', { relatedTarget }))
    const stop = fieldset && listen(fieldset, { focusin: forward, focusout: forward })
    const cleanups = [bind(first, controller), stop]
    return () => cleanups.forEach((each) => each?.())
  }
