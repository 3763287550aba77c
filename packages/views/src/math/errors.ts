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

/**
 * Thrown while parsing or evaluating. `evaluate` catches it and returns an error result; `Measure` methods let it
 * propagate.
 */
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

/** A variable has no value yet. A formula that uses it is empty, and shows no error. */
export class EmptyInputError extends MathError {}

/** The expression has a value, but not of the kind that the field or formula holds. */
export class WrongKindError extends MathError {}

/** An error whose message already names the variable it came from, so `reportErrorsAt` adds no second name. */
export class NestedError extends MathError {}

export function fail(code: MathErrorCode, message: string, span?: Span): never {
  throw new MathError(code, message, span)
}

/** Returns a `MathError` instead of throwing it. Any other error still propagates. */
export function attempt<T>(work: () => T): T | MathError {
  try {
    return work()
  } catch (error) {
    if (error instanceof MathError) return error
    throw error
  }
}
