/** An error message must stay short enough to read, whatever it quotes. */
const LONGEST_QUOTE = 60

function quote(value: unknown): string {
  try {
    const text =
      typeof value === 'number'
        ? `${value}`
        : typeof value === 'function'
          ? 'a function'
          : `${JSON.stringify(value)}`
    return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text
  } catch {
    // JSON cannot write a circular object or a BigInt.
    return `a value of type ${typeof value}`
  }
}

/** Throws for a programmer's mistake, naming the value and what was expected. `hint` says how to mend it. */
export function throwExpected(expected: string, value: unknown, hint = ''): never {
  throw new TypeError(`Unitfield: expected ${expected}, got ${quote(value)}${hint}`)
}

/** Runs a check of one option, and adds the option's name to its error. */
export function checkOption<Result>(name: string, check: () => Result): Result {
  try {
    return check()
  } catch (error) {
    if (error instanceof TypeError)
      error.message = error.message.replace(/^Unitfield: expected/, `Unitfield: for \`${name}\`, expected`)
    throw error
  }
}

export const finite = (value: number): number =>
  Number.isFinite(value) ? value : throwExpected('a finite number', value)
