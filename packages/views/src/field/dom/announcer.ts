import type { Announcer } from '../core/controller.js'
import type { FieldState } from '../types.js'
import { addLiveRegion } from './live-region.js'
import type { InputController } from './notify.js'
import { spokenChange, withBoxName } from '../core/speech.js'

/**
 * In milliseconds. A screen reader misses text in a region that has only just been added or emptied, and text that stays
 * would later be found out of date.
 */
const SPEAK_DELAY = 150
const CLEAR_DELAY = 5000

/** What is about to be spoken. A message takes the place of an amount. */
interface Pending {
  readonly before?: FieldState
  readonly withName?: boolean
  readonly hasMessage?: boolean
}

const messageListeners = /* @__PURE__ */ new WeakMap<Node, () => void>()
let messageObserver: MutationObserver | undefined

/** Calls back when the text of a message changes, which the application may render itself. Returns a cleanup function. */
function observeMessage(message: Element, listener: () => void): () => void {
  // One observer for all fields keeps mounting quick.
  messageObserver ??= new MutationObserver((records) => {
    for (const { target } of records)
      for (let node: Node | null = target; node; node = node.parentNode) messageListeners.get(node)?.()
  })
  messageObserver.observe(message, { childList: true, characterData: true, subtree: true })
  messageListeners.set(message, listener)
  return () => messageListeners.delete(message)
}

/**
 * Gives a control its live region, and returns a cleanup function. `root` is the outermost element of one of our
 * components. Without it only amounts are spoken, as the application renders the message.
 */
export function bindAnnouncer(
  input: HTMLInputElement,
  controller: InputController,
  root?: Element | null,
): () => void {
  const { store, settings } = controller
  const message = [...(root?.children ?? [])].find((child) => child.matches('[data-part=error]'))
  let region: HTMLElement | undefined
  let pending: Pending | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let unsubscribe: (() => void) | undefined

  function prepare(): void {
    // A framework may have removed the region with other elements that it did not render.
    if (!region?.isConnected) region = addLiveRegion(input)
  }

  function cancel(): void {
    clearTimeout(timer)
    unsubscribe?.()
    pending = unsubscribe = undefined
    if (region?.textContent) region.textContent = ''
  }

  function schedule(request: Pending): void {
    // The earliest state is kept, as `change` and `blur` are one commit.
    const next = { ...pending, ...request, before: pending?.before ?? request.before }
    cancel()
    prepare()
    pending = next
    timer = setTimeout(() => speak(pending!), SPEAK_DELAY)
  }

  function withFieldName(text: string): string {
    const named = 'boxes' in store.get() ? input.closest('fieldset') : input
    const label = named === input ? input.labels?.[0] : named?.querySelector('legend')
    const name = named?.getAttribute('aria-label') ?? label?.textContent?.trim()
    return name && text ? `${name}: ${text}` : text
  }

  function messageText(state: FieldState): string {
    if (!state.error) return message!.textContent!.trim()
    // A form that refuses to submit moves the focus to the input at fault, whose description then has the message.
    const isDescribed = !state.isErrorUndescribed && root!.querySelector('[aria-invalid=true]:focus')
    return isDescribed ? '' : withBoxName(state, state.errorInWords)
  }

  function speak({ before, withName = false, hasMessage }: Pending): void {
    const state = store.get()
    const change = before ? spokenChange(before, state, settings()) : ''
    const text =
      (hasMessage && withFieldName(messageText(state))) || (withName ? withFieldName(change) : change)
    cancel()
    region!.textContent = text
    timer = setTimeout(cancel, CLEAR_DELAY)
    unsubscribe = store.subscribe(
      ({ text: shown, unit, errorInWords }) =>
        (shown !== state.text || unit !== state.unit || errorInWords !== state.errorInWords) &&
        (region!.textContent = ''),
    )
  }

  /** After a blur, a further change comes from another control or from the application, and is not this field's to speak. */
  function cancelAtNextChange(): void {
    if (!pending?.before) return
    const { formValue } = store.get()
    unsubscribe?.()
    unsubscribe = store.subscribe((state) => {
      if (pending && state.formValue !== formValue) pending = { ...pending, before: undefined }
    })
  }

  const announcer: Announcer = {
    prepare,
    announceChange(withName) {
      schedule({ before: store.get(), withName })
      if (withName) queueMicrotask(cancelAtNextChange)
    },
    cancel,
  }
  // A slider speaks its own amount.
  if (input.type !== 'range') controller.attached.announcer = announcer
  const stopObserving =
    message && observeMessage(message, () => message.textContent!.trim() && schedule({ hasMessage: true }))
  return () => {
    cancel()
    stopObserving?.()
    region?.remove()
    if (controller.attached.announcer === announcer) controller.attached.announcer = undefined
  }
}
