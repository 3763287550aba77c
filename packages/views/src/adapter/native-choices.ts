/** What a person picked in a server's dropdown or radio buttons, before the page came to life. */
export function earlyChoice(root: Element | null | undefined): string | undefined {
  const isChanged = root?.querySelector('[selected]:not(:checked),[checked]:not(:checked)')
  return isChanged ? root!.querySelector<HTMLInputElement>(':checked')?.value : undefined
}

/** A form's reset puts a dropdown on its default option and tells nobody, so the choice is made the default. */
export function keepThroughReset(select: HTMLSelectElement, value: string): void {
  for (const option of Array.from(select.options)) option.defaultSelected = option.value === value
}
