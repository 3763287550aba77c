import { throwExpected } from '../../units/throw-expected.js'

export const TEXT_INPUT_SELECTOR = 'input:not([type=hidden],[type=checkbox],[type=radio],[type=button])'

export const inputWithin = (candidate: unknown): HTMLInputElement | null | undefined => {
  const element = candidate as Partial<HTMLInputElement> | null | undefined
  if (element?.localName === 'input') return element as HTMLInputElement
  return (
    element?.querySelector?.(TEXT_INPUT_SELECTOR) ?? element?.shadowRoot?.querySelector(TEXT_INPUT_SELECTOR)
  )
}

const isCustom = (element: Partial<Element> | null | undefined): boolean =>
  !!element?.localName?.includes('-')

function customElementWithin(candidate: unknown): HTMLElement | undefined {
  const element = candidate as HTMLElement | null | undefined
  return (
    [element, ...Array.from(element?.querySelectorAll?.<HTMLElement>('*') ?? [])].find(isCustom) ?? undefined
  )
}

/**
 * Finds the input for a ref: the element itself, one inside it, or one in a property of a handle. If there is none,
 * it returns a custom element, which may render its input later.
 */
export function findInput(target: object): HTMLElement {
  const candidates: unknown[] = 'nodeType' in target ? [target] : Object.values(target)
  return (
    candidates.map(inputWithin).find(Boolean) ??
    candidates.map(customElementWithin).find(Boolean) ??
    throwExpected('an <input>, or something that holds one', `${target}`)
  )
}

/** Calls `bind` as soon as the element has an input. Returns a cleanup function. */
export function whenInputIsThere(
  element: HTMLElement,
  bind: (input: HTMLInputElement) => () => void,
): () => void {
  const input = inputWithin(element)
  if (input) return bind(input)
  let cleanup: (() => void) | undefined
  let isWaiting = true
  const observer = new MutationObserver(bindIfPresent)

  function stopWaiting(): void {
    isWaiting = false
    observer.disconnect()
  }

  function bindIfPresent(): void {
    const found = isWaiting && inputWithin(element)
    if (found) {
      stopWaiting()
      cleanup = bind(found)
    } else if (isWaiting)
      for (const root of [element, element.shadowRoot])
        if (root) observer.observe(root, { childList: true, subtree: true })
  }

  bindIfPresent()
  // A custom element gets its shadow root only when it is defined.
  void customElements.whenDefined(element.localName).then(bindIfPresent)
  return () => {
    stopWaiting()
    cleanup?.()
  }
}
