import type { Controller, TieInput } from '../core/controller.js'
import type { Field } from '../types.js'

/** Makes a `field.attach` that serves as a ref, and ties a field to one input at a time. */
export function attachAsRef<State>(
  controller: Controller<State>,
  tieInput: TieInput<State>,
): Field['attach'] {
  let tied: { readonly element: HTMLElement; readonly untie: () => void } | undefined
  let isLetGo = false

  /** An input that has been let go is heard no more. */
  const act: Controller['act'] = (event) => (isLetGo ? (undefined as never) : controller.act(event))

  function detach(): void {
    const untie = tied?.untie
    tied = undefined
    isLetGo = false
    untie?.()
  }

  function finishLettingGo(): void {
    // React empties the refs of a hidden <Activity>, but its form still submits the input.
    isLetGo = false
    const isOnlyHidden = tied?.element.isConnected && tied.element.checkVisibility?.() === false
    if (isOnlyHidden) controller.act((editor) => editor.commit('leave'))
    else detach()
  }

  return (target) => {
    const element = target as HTMLInputElement | null
    isLetGo = !element
    // An inline ref is emptied and filled again at each render, which must not disturb typing.
    if (!element) queueMicrotask(() => isLetGo && finishLettingGo())
    else if (element !== tied?.element) {
      detach()
      tied = { element, untie: tieInput(element, { ...controller, act }) }
    }
    return () => void (element === tied?.element && detach())
  }
}
