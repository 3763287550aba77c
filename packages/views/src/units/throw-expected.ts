/** Throws for a programmer's mistake, naming the value and what was expected. */
export function throwExpected(expected: string, value: unknown, hint = ''): never {
  const shown = typeof value === 'number' ? value : JSON.stringify(value)
  throw new TypeError(`Unitfield: expected ${expected}, got ${shown}${hint}`)
}

export const finite = (value: number): number =>
  Number.isFinite(value) ? value : throwExpected('a finite number', value)
