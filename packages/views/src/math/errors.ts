import type { TextError } from '../text/errors.js'

/**
 * Why an expression has no value.
 * @example
 * const code: MathErrorCode = 'dimension-mismatch'
 */
export type MathErrorCode =
  'unknown-name' | 'dimension-mismatch' | 'divide-by-zero' | 'syntax' | 'domain' | 'cycle' | 'too-long'

export interface Span {
  readonly start: number
  readonly end: number
}

/** Thrown by arithmetic. `evaluate` turns it into a result; a `Measure` lets it reach the programmer. */
export class MathError extends Error {
  constructor(
    readonly code: MathErrorCode,
    message: string,
    public span?: Span,
  ) {
    super(message)
  }

  toTextError(text: string): TextError<MathErrorCode> {
    return {
      code: this.code,
      message: this.message,
      start: this.span?.start ?? 0,
      end: this.span?.end ?? text.length,
    }
  }
}

/** An input that has not been filled in. A formula is then empty rather than wrong. */
export class EmptyInputError extends MathError {}

/** A sound result that is not of the kind that a field or a formula holds. */
export class WrongKindError extends MathError {}

/** A failure that already names the text in which it lies. */
export class NestedError extends MathError {}

export function fail(code: MathErrorCode, message: string, span?: Span): never {
  throw new MathError(code, message, span)
}

/** Returns a failure of the arithmetic instead of throwing it. */
export function attempt<T>(work: () => T): T | MathError {
  try {
    return work()
  } catch (error) {
    if (error instanceof MathError) return error
    throw error
  }
}
