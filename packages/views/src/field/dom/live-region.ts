/** Screen readers announce only changes to a live region that is already there. */
export function addLiveRegion(input: HTMLInputElement): HTMLElement {
  const region = input.ownerDocument.createElement('span')
  region.setAttribute('aria-live', 'polite')
  region.style.cssText = 'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)'
  // Inside a label it would become part of the input's name.
  const neighbour = input.closest('label') ?? input
  neighbour.parentNode?.appendChild(region)
  return region
}

/** Fires the events that a native number input fires for a step. */
export function fireStepEvents(input: HTMLInputElement): void {
  // React drops an event whose value it saw being assigned. The prototype's setter goes unseen.
  const text = input.value
  input.value = ''
  Reflect.set(Object.getPrototypeOf(input), 'value', text, input)
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }))
}
