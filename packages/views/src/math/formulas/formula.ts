import { computed, signal } from '@preact/signals-core'
import type { TextError } from '../../text/errors.js'
import { INTERNALS, tableOf } from '../../units/kind.js'
import { throwExpected } from '../../units/throw-expected.js'
import type { Quantity } from '../../units/types.js'
import type { Kind, QuantityView, View, ViewOptions } from '../../view/types.js'
import { internalsOf } from '../../view/view.js'
import { attempt, EmptyInputError, MathError } from '../errors.js'
import { measureOf } from '../evaluation/evaluate.js'
import { bindingOf, vocabularyOf, type Scope } from '../evaluation/scope.js'
import { parseExpression } from '../syntax/parser.js'
import { dimensionOfKind } from '../units/catalogue.js'
import { Solver } from './solver.js'

interface FormulaOptions<U extends string> extends ViewOptions<U> {
  /** The name of a view in the scope. Setting the formula then solves for that view, and writes the solution to it. */
  readonly solveFor?: string
}

type Outcome = Quantity | MathError
type OutcomeWith = (input: QuantityView, amount: Quantity | null) => Outcome

const isView = (binding: Scope[string]): binding is QuantityView =>
  !!binding && typeof binding === 'object' && INTERNALS in binding

/** Adapters wrap views in proxies, so two objects may be the same view. */
const identityOf = (view: QuantityView): object => internalsOf(view).style

/** For each formula, a function that evaluates it with one input replaced, and writes nothing. */
const formulas = /* @__PURE__ */ new WeakMap<object, OutcomeWith>()

const solvers = /* @__PURE__ */ new WeakMap<object, Solver>()

const amountOf = (outcome: Outcome): Quantity | null => (outcome instanceof MathError ? null : outcome)

/** A copy of the scope in which `input` has another amount, and the formulas that depend on it are recomputed. */
function scopeWith(scope: Scope, input: QuantityView, amount: Quantity | null): Scope {
  const replace = (binding: Scope[string]): Scope[string] => {
    if (!isView(binding)) return binding
    const ViewClass = binding.constructor as Kind
    if (identityOf(binding) === identityOf(input)) return new ViewClass(amount)
    const outcomeWith = formulas.get(identityOf(binding))
    return outcomeWith ? new ViewClass(amountOf(outcomeWith(input, amount))) : binding
  }
  return Object.fromEntries(Object.keys(scope).map((name) => [name, replace(scope[name]) ?? null]))
}

function inputNamed(scope: Scope, name: string): QuantityView {
  const binding = bindingOf(scope, name)
  return isView(binding) && internalsOf(binding).writable
    ? binding
    : throwExpected('solveFor to name a view in the scope that can be set', name)
}

/**
 * A view of an expression over other views. It is empty while an input is. If the expression fails, it is empty too and its
 * `error` says why. It is read-only, unless `solveFor` names the input that setting it changes.
 * @example
 * const side = new Length(2, 'metre')
 * formula(Area, 'side^2', { side }).squareMetre // 4
 */
export function formula<U extends string>(
  kind: Kind<U>,
  expression: string,
  scope: Scope,
  options?: FormulaOptions<NoInfer<U>>,
): View<U> {
  const { solveFor, ...viewOptions } = options ?? {}
  const table = tableOf(kind)
  // The expression is source code, so it is parsed in the default locale and not the user's.
  const node = attempt(() => parseExpression(expression, vocabularyOf(scope)))
  const outcomeIn = (names: Scope): Outcome =>
    node instanceof MathError
      ? node
      : attempt(() =>
          measureOf(node, names, { expectedDimension: () => dimensionOfKind(table) }).toQuantity(
            kind as unknown as Kind,
          ),
        )
  const outcomeWith: OutcomeWith = (input, amount) => outcomeIn(scopeWith(scope, input, amount))
  const outcome = computed(() => outcomeIn(scope))
  const result = (): Quantity | null => amountOf(outcome.value)

  const input = solveFor === undefined ? undefined : inputNamed(scope, solveFor)
  const solver =
    input &&
    new Solver({
      table,
      name: solveFor!,
      input,
      result,
      resultFor: (amount) => amountOf(outcomeWith(input, amount)),
      accepts: (amount) => solvers.get(identityOf(input))?.hasSolution(amount) ?? true,
    })
  /** The outcome at the last write that had no solution. The solver's error shows until the outcome changes. */
  const unsolvedAt = signal<Outcome>()
  const twoWay = solver && {
    set: (target: Quantity | null) =>
      void (unsolvedAt.value = solver.set(target) ? undefined : outcome.value),
    refusalOf: (target: Quantity) => (solver.hasSolution(target) ? null : solver.error),
  }
  const view = kind.derive<string>(() => (solver ? solver.shown : result()), {
    ...viewOptions,
    ...twoWay,
    isComputed: true,
  })
  formulas.set(identityOf(view), outcomeWith)
  if (solver) solvers.set(identityOf(view), solver)

  const error = computed((): TextError | null => {
    const { value } = outcome
    if (value instanceof MathError && !(value instanceof EmptyInputError))
      return value.toTextError(expression)
    if (solver && unsolvedAt.value === value) return solver.error
    // Fall back to the view's own `error`, which reports invalid text that was written to it.
    return solver
      ? (Reflect.get(Object.getPrototypeOf(view) as object, 'error', view) as TextError | null)
      : null
  })
  return Object.defineProperty(view, 'error', { get: () => error.value })
}
