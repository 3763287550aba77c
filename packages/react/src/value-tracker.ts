/**
 * React drops an event whose value it saw being assigned, so a form's `onChange` would miss a step or an Escape.
 * Assigning it again through the prototype goes unseen.
 */
export function hideAssignment(input: HTMLInputElement): void {
  const text = input.value
  input.value = `${text} `
  Reflect.set(Object.getPrototypeOf(input), 'value', text, input)
}
