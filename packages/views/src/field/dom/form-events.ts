import { cached } from '../../units/memoise.js'
import { listen } from './listen.js'
import type { Owner } from './notify.js'

export const rootOf = (input: HTMLInputElement): Node =>
  input.isConnected ? input.getRootNode() : input.ownerDocument

interface Member {
  readonly input: HTMLInputElement
  readonly submit: (event: SubmitEvent) => void
  /** Called before the form's own listeners. What it returns is called after them. */
  readonly beginReset: () => () => void
}

const membersByRoot = /* @__PURE__ */ new WeakMap<Node, Set<Member>>()
const lastReset = /* @__PURE__ */ new WeakMap<EventTarget, Event>()

/** Calls back after an event's last listener, wherever its propagation stops. */
function afterListeners(event: Event, callback: () => void): void {
  const path = event.composedPath()
  const finish = (): void => {
    clearTimeout(timer)
    stops.forEach((stop) => stop())
    callback()
  }
  const isLast = (): boolean => event.cancelBubble || event.currentTarget === path.at(-1) || !event.bubbles
  const finishIfLast = (next: Event): unknown => next === event && isLast() && finish()
  const stops = path.map((node) => listen(node, { [event.type]: finishIfLast }, false))
  // No listener follows `stopImmediatePropagation`.
  const timer = setTimeout(finish)
}

/** All the fields under a root share its listeners, as adding one takes longer for each that is there. */
function hearRoot(root: Node): Set<Member> {
  const members = new Set<Member>()
  const membersOf = ({ target }: Event): Member[] => [...members].filter(({ input }) => input.form === target)
  listen(root, {
    submit: (event) => membersOf(event).forEach((member) => member.submit(event)),
    reset(event) {
      lastReset.set(event.target!, event)
      const resets = membersOf(event).map((member) => member.beginReset())
      // The form's own listeners come first, as they may prevent it.
      afterListeners(event, () => event.defaultPrevented || resets.forEach((reset) => reset()))
    },
  })
  return members
}

/** Whether the input's form is in the middle of a reset. */
export const isResetting = ({ form }: HTMLInputElement): boolean =>
  !!form && !!lastReset.get(form)?.eventPhase

/** A design system may have overwritten the input's validity, and so let the browser's own check pass. */
function stopIfInvalid(event: SubmitEvent, input: HTMLInputElement, message: string | undefined): void {
  const skipsChecks = input.form!.noValidate || (event.submitter as HTMLButtonElement | null)?.formNoValidate
  if (!message || skipsChecks || !event.isTrusted || !input.willValidate) return
  event.preventDefault()
  event.stopImmediatePropagation()
  input.setCustomValidity(message)
  input.reportValidity()
}

/** Lets a field hear its form, even one that the input joins later. `restore` draws what a reset leaves. Returns what stops it. */
export function hearForm(input: HTMLInputElement, owner: Owner, restore: () => void): () => void {
  const { act, host, settings, store } = owner
  const members = cached(membersByRoot, rootOf(input), hearRoot)
  /** What the application's own reset listener last set. Setting it again changes nothing that the field could see. */
  let setByListener: string | undefined
  const valueNow = (): string => JSON.stringify([settings().value])

  function reset(before: string): void {
    if (!members.has(member)) return
    if (valueNow() !== before) setByListener = valueNow()
    act((editor) => editor.reset(valueNow() === setByListener))
    // The browser puts the default back into the input.
    restore()
  }

  const member: Member = {
    input,
    // A script can submit a form while one of its fields still has focus.
    submit(event) {
      act((editor) => editor.commit('leave'))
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
  return () => members.delete(member)
}
