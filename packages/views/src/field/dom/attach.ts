import type { Controller, BindInput } from '../core/controller.js'
import type { Field } from '../types.js'

/** Creates an `attach` that works as a ref. It binds the field to one element at a time. */
export function attachAsRef<State>(
  controller: Controller<State>,
  bindInput: BindInput<State>,
): Field['attach'] {
  let bound: { readonly element: HTMLElement; readonly cleanup: () => void } | undefined
  let isDetaching = false

  /** Ignores events between `attach(null)` and the deferred cleanup. */
  const dispatch: Controller['dispatch'] = (event) =>
    isDetaching ? (undefined as never) : controller.dispatch(event)

  function detach(): void {
    const cleanup = bound?.cleanup
    bound = undefined
    isDetaching = false
    cleanup?.()
  }

  function finishDetaching(): void {
    // React clears the refs inside a hidden <Activity>, but the form still submits the input, so it stays bound.
    isDetaching = false
    const isOnlyHidden = bound?.element.isConnected && bound.element.checkVisibility?.() === false
    if (isOnlyHidden) controller.dispatch((editor) => editor.commit('leave'))
    else detach()
  }

  return (target) => {
    const element = target as HTMLInputElement | null
    isDetaching = !element
    // React clears and sets an inline ref at each render. Cleanup waits a microtask, so that this does not interrupt
    // typing.
    if (!element) queueMicrotask(() => isDetaching && finishDetaching())
    else if (element !== bound?.element) {
      detach()
      bound = { element, cleanup: bindInput(element, { ...controller, dispatch }) }
    }
    return () => void (element === bound?.element && detach())
  }
}
