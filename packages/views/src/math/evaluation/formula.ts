import { computed } from '@preact/signals-core'
import type { Kind, View, ViewOptions } from '../../view/types.js'
import { attempt, EmptyInput, MathError } from '../errors.js'
import { parseExpression } from '../syntax/parser.js'
import { measureOf } from './evaluate.js'
import { vocabularyOf, type Scope } from './scope.js'

/**
 * A read-only view of an expression over other views. It is empty while an input is. If the expression fails,
 * it is empty too and its `error` says why.
 * @example
 * const side = new Length(2, 'metre')
 * formula(Area, 'side^2', { side }).squareMetre // 4
 */
export function formula<U extends string>(
  kind: Kind<U>,
  expression: string,
  scope: Scope,
  options?: ViewOptions<NoInfer<U>>,
): View<U> {
  // The programmer wrote it, so its numbers do not depend on who is looking.
  const node = attempt(() => parseExpression(expression, vocabularyOf(scope)))
  const outcome = computed(() =>
    node instanceof MathError
      ? node
      : attempt(() => measureOf(node, scope).toQuantity(kind as unknown as Kind)),
  )
  const view = kind.derive<string>(() => (outcome.value instanceof MathError ? null : outcome.value), {
    ...options,
    isComputed: true,
  })
  const error = computed(() => {
    const { value } = outcome
    return value instanceof MathError && !(value instanceof EmptyInput) ? value.toTextError(expression) : null
  })
  return Object.defineProperty(view, 'error', { get: () => error.value })
}
