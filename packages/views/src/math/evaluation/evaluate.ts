import type { TextError } from '../../text/errors.js'
import type { LanguageOptions } from '../../text/language.js'
import { attempt, MathError, type MathErrorCode } from '../errors.js'
import { parseExpression } from '../syntax/parser.js'
import type { Node } from '../syntax/tree.js'
import type { ExpectedDimension } from '../values/gauge.js'
import { evaluateNode } from './interpreter.js'
import { Measure } from './measure.js'
import { createContext, vocabularyOf, type ContextOptions, type Scope } from './scope.js'

/**
 * The value of an expression, or the error that says why it has none.
 * @example
 * const result: MathResult = evaluate('1 m + 1 s')
 */
export type MathResult =
  | { readonly ok: true; readonly value: Measure }
  | { readonly ok: false; readonly error: TextError<MathErrorCode> }

export function measureOf(
  node: Node,
  scope: Scope,
  options?: ContextOptions & { readonly expectedDimension?: ExpectedDimension },
): Measure {
  const context = createContext(scope, options)
  return new Measure(evaluateNode(node, context, options?.expectedDimension), context.unit)
}

export const toResult = (outcome: Measure | MathError, text: string): MathResult =>
  outcome instanceof MathError
    ? { ok: false, error: outcome.toTextError(text) }
    : { ok: true, value: outcome }

/**
 * Evaluates an expression with units. Invalid text gives an error result, and never throws.
 * @example
 * const result = evaluate('80 mi/h * 2 h')
 * if (result.ok) result.value.in('km') // 257.49504
 */
export function evaluate(
  text: string,
  scope: Scope = {},
  { locale, languages }: LanguageOptions = {},
): MathResult {
  const options = { locale, languages }
  return toResult(
    attempt(() => measureOf(parseExpression(text, vocabularyOf(scope, options)), scope, options)),
    text,
  )
}
