import type { Controller } from '../controller.js'
import type { Field } from '../types.js'
import { drawInput } from './draw-input.js'
import { findInput } from './find-input.js'
import { hearForm } from './form-events.js'
import { hasFocus, hearInput } from './input-events.js'

/** The text that a field left in an input, which is not a person's. */
const leftBehind = /* @__PURE__ */ new WeakMap<HTMLInputElement, string>()

/** Keeps what a person typed before the page came to life. */
function adoptEarlyText(input: HTMLInputElement, { act, store }: Controller): void {
  const text = input.value
  const wasTyped = text !== (leftBehind.get(input) ?? input.defaultValue) && text !== store.get().text
  if (wasTyped) act((editor) => editor.compose(text))
  if (!act((editor) => editor.draft())) return
  // It is read once the rest of the page has started: the model, or a unit that was picked, may be yet to come.
  queueMicrotask(() =>
    act((editor) => {
      if (wasTyped) editor.edit(text)
      if (!hasFocus(input)) editor.commit()
    }),
  )
}

/** Returns what unties it. Text that is still being typed is committed first. */
function tie(input: HTMLInputElement, controller: Controller, isDeaf: () => boolean): () => void {
  adoptEarlyText(input, controller)
  const stops = [
    hearInput(input, controller, isDeaf),
    hearForm(input, controller),
    drawInput(input, controller.store),
    controller.follow(),
  ]
  return () => {
    controller.act((editor) => {
      editor.commit()
      editor.unit.hold(false)
    })
    for (const stop of stops) stop()
    leftBehind.set(input, input.value)
  }
}

/** Makes `field.attach`, which ties a field to one input at a time. */
export function createAttach(controller: Controller): Field['attach'] {
  let tied: { readonly input: HTMLInputElement; readonly untie: () => void } | undefined
  let isLetGo = false

  function detach(): void {
    const untie = tied?.untie
    tied = undefined
    untie?.()
  }

  function finishLettingGo(): void {
    // React empties the refs of a hidden <Activity>, but its form still submits the input.
    const isOnlyHidden = tied?.input.isConnected && tied.input.checkVisibility?.() === false
    if (isOnlyHidden) controller.act((editor) => editor.commit())
    else detach()
  }

  return (target) => {
    const input = target && findInput(target)
    isLetGo = !input
    // An inline ref is emptied and filled again at each render, which must not disturb typing.
    if (!input) queueMicrotask(() => isLetGo && finishLettingGo())
    else if (input !== tied?.input) {
      detach()
      tied = { input, untie: tie(input, controller, () => isLetGo) }
    }
    return () => void (input === tied?.input && detach())
  }
}
