import { cached } from '../../units/memoise.js'
import { listen } from './listen.js'
import type { InputController } from './notify.js'

export const rootOf = (input: HTMLInputElement): Node =>
  input.isConnected ? input.getRootNode() : input.ownerDocument

interface FormMember {
  readonly input: HTMLInputElement
  readonly submit: (event: SubmitEvent) => void
  /** Called before the form's own listeners. What it returns is called after them. */
  readonly beginReset: () => () => void
}

const membersByRoot = /* @__PURE__ */ new WeakMap<Node, Set<FormMember>>()
const lastReset = /* @__PURE__ */ new WeakMap<EventTarget, Event>()

/** Calls back after an event's last listener, wherever its propagation stops. */
function afterListeners(event: Event, callback: () => void): void {
  const path = event.composedPath()
  const finish = (): void => {
    clearTimeout(timer)
    cleanups.forEach((stop) => stop())
    callback()
  }
  const isLast = (): boolean => event.cancelBubble || event.currentTarget === path.at(-1) || !event.bubbles
  const finishIfLast = (next: Event): unknown => next === event && isLast() && finish()
  const cleanups = path.map((node) => listen(node, { [event.type]: finishIfLast }, false))
  // `stopImmediatePropagation` would skip the listeners above, so a timer is the fallback.
  const timer = setTimeout(finish)
}

/**
 * All the fields under a root share one pair of listeners, as `addEventListener` slows down with each listener that
 * is there.
 */
function addRootListeners(root: Node): Set<FormMember> {
  const members = new Set<FormMember>()
  const membersOf = ({ target }: Event): FormMember[] =>
    [...members].filter(({ input }) => input.form === target)
  listen(root, {
    submit: (event) => membersOf(event).forEach((member) => member.submit(event)),
    reset(event) {
      lastReset.set(event.target!, event)
      const resets = membersOf(event).map((member) => member.beginReset())
      // The form's own listeners run first, as they may prevent the reset.
      afterListeners(event, () => event.defaultPrevented || resets.forEach((reset) => reset()))
    },
  })
  return members
}

/** Whether the input's form is in the middle of a reset. */
export const isResetting = ({ form }: HTMLInputElement): boolean =>
  !!form && !!lastReset.get(form)?.eventPhase

/**
 * Stops a submit that should not have started. A design system may have overwritten the input's validity, so that the
 * browser's check passed.
 */
function stopIfInvalid(event: SubmitEvent, input: HTMLInputElement, message: string | undefined): void {
  const skipsChecks = input.form!.noValidate || (event.submitter as HTMLButtonElement | null)?.formNoValidate
  if (!message || skipsChecks || !event.isTrusted || !input.willValidate) return
  event.preventDefault()
  event.stopImmediatePropagation()
  input.setCustomValidity(message)
  input.reportValidity()
}

/**
 * Listens for submit and reset on the input's form, even one that it joins later. `restore` updates the input after a
 * reset. Returns a cleanup function.
 */
export function addFormListeners(
  input: HTMLInputElement,
  controller: InputController,
  restore: () => void,
): () => void {
  const { dispatch, host, settings, store } = controller
  const members = cached(membersByRoot, rootOf(input), addRootListeners)
  /**
   * The value that the application's reset listener last set. If it sets the same again, no prop changes, so the
   * field must remember it.
   */
  let setByListener: string | undefined
  const valueNow = (): string => JSON.stringify([settings().value])

  function reset(before: string): void {
    if (!members.has(member)) return
    if (valueNow() !== before) setByListener = valueNow()
    dispatch((editor) => editor.reset(valueNow() === setByListener))
    // The browser is about to restore the input's `defaultValue`, so that must be up to date.
    restore()
  }

  const member: FormMember = {
    input,
    // A script can submit a form while one of its fields still has focus.
    submit(event) {
      dispatch((editor) => editor.commit('leave'))
      const { readonly, validity } = store.get()
      if (!readonly) stopIfInvalid(event, input, validity?.message)
    },
    beginReset() {
      const before = valueNow()
      return () => {
        if (host.ignoresReset?.(input.form!)) restore()
        else if (host.defersReset?.(input.form!)) queueMicrotask(() => reset(before))
        else reset(before)
      }
    },
  }
  members.add(member)
  controller.attached.firstInput = input
  return () => members.delete(member)
}

/**
 * Whether a headless control should ignore what its design system reports now. On a form's reset, a design system
 * reports the first text or position that it saw, which may be in another unit.
 */
export const isStaleReport = ({ attached: { firstInput } }: Pick<InputController, 'attached'>): boolean =>
  !!firstInput && isResetting(firstInput)
