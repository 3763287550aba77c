/** Screen readers announce only changes to a live region that is already there. */
export const addLiveRegion = (input: HTMLInputElement): HTMLElement => {
  const region = document.createElement('span')
  region.ariaLive = 'polite'
  region.style.cssText = 'position:fixed;clip-path:inset(50%)'
  // Inside a label it would become part of the input's name.
  const neighbour = input.closest('label') ?? input
  neighbour.parentNode?.append(region)
  return region
}
