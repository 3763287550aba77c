/**
 * React drops an event whose value it saw being assigned, so a form's `onChange` would miss a step.
 * Assigning it again through the prototype goes unseen.
 */
function hideAssignment({ isTrusted, target }: Event): void {
  const input = target as HTMLInputElement
  // A testing library's `change` comes to an input that has no focus, and React has heard it.
  if (isTrusted || !(input.closest('[data-part=control]') ?? input).matches(':focus-within')) return
  const text = input.value
  input.value = ''
  Reflect.set(Object.getPrototypeOf(input), 'value', text, input)
}

export const letReactHearSteps = (input: HTMLInputElement): void =>
  input.addEventListener('change', hideAssignment)
