import type { RadioGroupState } from './radio-groups.js'

/** What a person picked in a server's dropdown or radio buttons, before the page came to life. */
export function earlyChoice(root: Element | null | undefined): string | undefined {
  const isChanged = root?.querySelector('[selected]:not(:checked),[checked]:not(:checked)')
  return isChanged ? root!.querySelector<HTMLInputElement>(':checked')?.value : undefined
}

/** A form's reset puts a dropdown on its default option and tells nobody, so the choice is made the default. */
export function keepThroughReset(select: HTMLSelectElement, value: string): void {
  for (const option of Array.from(select.options)) option.defaultSelected = option.value === value
}

/** The same for radio buttons. */
export function keepRadiosThroughReset(group: Element, { options }: RadioGroupState): void {
  group
    .querySelectorAll('input')
    .forEach((radio, index) => (radio.defaultChecked = !!options[index]?.checked))
}

const RADIO_PREFIX = 'uf_choice_'

/** Radio buttons need a name to be one group. `keepRadiosOutOfForm` knows ours by this one. */
export const radioGroupName = (id: string): string => RADIO_PREFIX + id

function deleteRadioEntries(event: Event): void {
  const { formData } = event as FormDataEvent
  for (const name of new Set(formData.keys())) if (name.startsWith(RADIO_PREFIX)) formData.delete(name)
}

/** A choice of units is not form data, so a form does not submit it. */
export function keepRadiosOutOfForm(group: Element): void {
  // All groups share this listener: adding it a second time does nothing.
  for (const root of [group.getRootNode(), group.ownerDocument])
    root.addEventListener('formdata', deleteRadioEntries, true)
}
