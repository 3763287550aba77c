export const addLiveRegion = (input: HTMLInputElement): HTMLElement => {
  const region = input.ownerDocument.createElement('span')
  region.ariaLive = 'polite'
  region.style.cssText = 'position:fixed;clip-path:inset(50%)'
  // Inside a label it would become part of the input's name.
  const neighbour = input.closest('label') ?? input
  neighbour.parentNode?.append(region)
  return region
}
