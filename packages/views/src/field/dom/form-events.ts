import { cached } from '../../units/memoise.js'
import type { Controller } from '../controller.js'
import { listen } from './listen.js'

export const rootOf = (input: HTMLInputElement): Node =>
  input.isConnected ? input.getRootNode() : input.ownerDocument

interface Member {
  readonly input: HTMLInputElement
  readonly submit: (event: SubmitEvent) => void
  readonly reset: () => void
}

const membersByRoot = /* @__PURE__ */ new WeakMap<Node, Set<Member>>()
const lastReset = /* @__PURE__ */ new WeakMap<EventTarget, Event>()

/** All the fields under a root share its listeners, as adding one takes longer for each that is there. */
function hearRoot(root: Node): Set<Member> {
  const members = new Set<Member>()
  const membersOf = ({ target }: Event): Member[] => [...members].filter(({ input }) => input.form === target)
  listen(root, {
    submit: (event) => membersOf(event).forEach((member) => member.submit(event)),
    reset: (event) => lastReset.set(event.target!, event),
  })
  // The form's own handlers come first, as they may prevent it.
  listen(
    root,
    { reset: (event) => event.defaultPrevented || membersOf(event).forEach((member) => member.reset()) },
    false,
  )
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
export function hearForm(
  input: HTMLInputElement,
  { act, host }: Pick<Controller, 'act' | 'host'>,
  restore: () => void,
): () => void {
  const members = cached(membersByRoot, rootOf(input), hearRoot)
  const member: Member = {
    input,
    // A script can submit a form while one of its fields still has focus.
    submit(event) {
      act((editor) => editor.commit('leave'))
      stopIfInvalid(
        event,
        input,
        act((editor) => editor.validity()?.message),
      )
    },
    reset() {
      if (!host.ignoresReset?.(input.form!)) act((editor) => editor.reset())
      // The browser is about to put the default back into the input.
      restore()
    },
  }
  members.add(member)
  return () => members.delete(member)
}
