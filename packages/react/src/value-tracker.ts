/**
 * React ignores an `input` event if it saw `value` being assigned, so a form's `onChange` would miss a step or an
 * Escape. This makes React record other text, and then sets the real text through the prototype, which React does not
 * see.
 */
export function hideAssignment(input: HTMLInputElement): void {
  const text = input.value
  input.value = `${text} `
  Reflect.set(Object.getPrototypeOf(input), 'value', text, input)
}
