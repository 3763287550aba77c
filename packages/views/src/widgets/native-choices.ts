import type { RadioGroupState } from './radio-groups.js'

/** The option that the user selected in a server-rendered dropdown or radio group before hydration, if any. */
export function preHydrationChoice(root: Element | null | undefined): string | undefined {
  const isChanged = root?.querySelector('[selected]:not(:checked),[checked]:not(:checked)')
  return isChanged ? root!.querySelector<HTMLInputElement>(':checked')?.value : undefined
}

/** A form's reset selects a dropdown's default option and fires no event. So the current choice is made the default. */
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
