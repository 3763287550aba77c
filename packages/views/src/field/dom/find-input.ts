import { throwExpected } from '../../units/throw-expected.js'

export const TEXT_INPUT = 'input:not([type=hidden],[type=checkbox],[type=radio],[type=button])'

export const inputWithin = (candidate: unknown): HTMLInputElement | null | undefined => {
  const element = candidate as Partial<HTMLInputElement> | null | undefined
  if (element?.localName === 'input') return element as HTMLInputElement
  return element?.querySelector?.(TEXT_INPUT) ?? element?.shadowRoot?.querySelector(TEXT_INPUT)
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
 * The input that a ref stands for: itself, one inside it, or one behind any property of a handle. Failing that, it is a custom
 * element, which may draw its input later.
 */
export function findInput(target: object): HTMLElement {
  const candidates: unknown[] = 'nodeType' in target ? [target] : Object.values(target)
  return (
    candidates.map(inputWithin).find(Boolean) ??
    candidates.map(customElementWithin).find(Boolean) ??
    throwExpected('an <input>, or something that holds one', `${target}`)
  )
}

/** Calls `tie` as soon as the element has an input. Returns what stops the wait, or unties it. */
export function whenInputIsThere(
  element: HTMLElement,
  tie: (input: HTMLInputElement) => () => void,
): () => void {
  const input = inputWithin(element)
  if (input) return tie(input)
  let untie: (() => void) | undefined
  let isWaiting = true
  const observer = new MutationObserver(look)

  function stopWaiting(): void {
    isWaiting = false
    observer.disconnect()
  }

  function look(): void {
    const found = isWaiting && inputWithin(element)
    if (found) {
      stopWaiting()
      untie = tie(found)
    } else if (isWaiting)
      for (const root of [element, element.shadowRoot])
        if (root) observer.observe(root, { childList: true, subtree: true })
  }

  look()
  // Its shadow root comes only when it is defined.
  void customElements.whenDefined(element.localName).then(look)
  return () => {
    stopWaiting()
    untie?.()
  }
}
