import { mistake } from '../../units/mistake.js'

const TEXT_INPUT = 'input:not([type=hidden],[type=checkbox],[type=radio],[type=button])'

const inputWithin = (candidate: unknown): HTMLInputElement | null | undefined => {
  const element = candidate as Partial<HTMLInputElement> | null | undefined
  if (element?.localName === 'input') return element as HTMLInputElement
  return element?.querySelector?.(TEXT_INPUT) ?? element?.shadowRoot?.querySelector(TEXT_INPUT)
}

/** The input that a ref stands for: itself, one inside it, or one behind any property of a handle. */
export const findInput = (target: object): HTMLInputElement => {
  const candidates = 'nodeType' in target ? [target] : Object.values(target)
  return (
    candidates.map(inputWithin).find(Boolean) ??
    mistake('an <input>, or something that holds one', `${target}`)
  )
}
