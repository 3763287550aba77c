import type { Controller } from '../controller.js'
import type { Field } from '../types.js'
import { isInComponent } from './draw-input.js'
import { findInput } from './find-input.js'
import { COMPOSING_KEY_CODE, hasFocus, takeBack } from './input-events.js'
import { serveOwnInput } from './own-input.js'
import { tie } from './tie.js'

/** The text that a field left in an input, which the next must not take for a person's. */
const leftBehind = /* @__PURE__ */ new WeakMap<HTMLInputElement, string>()

/** What each input does about Escape. */
const escapes = /* @__PURE__ */ new WeakMap<EventTarget, (event: KeyboardEvent) => void>()

/** Radix's dialogs catch Escape on its way down from the document, and close unless it has been prevented. */
const onEarlyKey = (event: KeyboardEvent): void => {
  if (event.key === 'Escape' && event.keyCode !== COMPOSING_KEY_CODE)
    escapes.get(event.composedPath()[0]!)?.(event)
}

/** Returns what stops it. */
export const hearEscapeEarly = (input: HTMLInputElement, controller: Controller): (() => void) => {
  input.ownerDocument.defaultView?.addEventListener('keydown', onEarlyKey, true)
  escapes.set(
    input,
    (event) =>
      controller.act((editor) => editor.draft()?.phase !== 'composing') && takeBack(event, input, controller),
  )
  return () => escapes.delete(input)
}

/** Returns what unties it. */
export type TieInput = (input: HTMLInputElement, controller: Controller) => () => void

export const tieAnyInput: TieInput = (input, controller) => {
  const { act, store } = controller
  if (input.value === leftBehind.get(input)) input.value = store.get().text
  const applicationsKeyboard = input.getAttribute('inputmode')
  const untie = tie(input, controller)
  const stopServing = isInComponent(input) ? undefined : serveOwnInput(input, controller)
  const stopEscape = hearEscapeEarly(input, controller)
  // Svelte hands over text that was typed before hydration by itself, and no blur will follow.
  if (!hasFocus(input)) act((editor) => editor.draft()?.phase === 'typing' && editor.commit())
  return () => {
    untie()
    stopServing?.()
    stopEscape()
    input.setCustomValidity('')
    if (applicationsKeyboard === null) input.removeAttribute('inputmode')
    leftBehind.set(input, input.value)
  }
}

/** Makes `field.attach`, which ties a field to one input at a time. */
export const createAttach = (controller: Controller, tieInput: TieInput): Field['attach'] => {
  let tied: { readonly input: HTMLInputElement; readonly untie: () => void } | undefined
  let isLetGo = false

  /** An input that has been let go is heard no more. */
  const act: Controller['act'] = (event) => (isLetGo ? (undefined as never) : controller.act(event))

  const detach = (): void => {
    const untie = tied?.untie
    tied = undefined
    isLetGo = false
    untie?.()
  }

  const finishLettingGo = (): void => {
    // React empties the refs of a hidden <Activity>, but its form still submits the input.
    isLetGo = false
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
      tied = { input, untie: tieInput(input, { ...controller, act }) }
    }
    return () => void (input === tied?.input && detach())
  }
}
