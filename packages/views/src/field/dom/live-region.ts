/** A visually hidden element near an input, whose text a screen reader speaks when it changes. */
export function addLiveRegion(input: HTMLInputElement): HTMLElement {
  const region = input.ownerDocument.createElement('span')
  region.setAttribute('aria-live', 'polite')
  region.style.cssText =
    'position:fixed;width:1px;height:1px;overflow:hidden;white-space:nowrap;clip-path:inset(50%)'
  // Inside a label it would become part of the input's name.
  const neighbour = input.closest('label') ?? input
  neighbour.parentNode?.append(region)
  return region
}
