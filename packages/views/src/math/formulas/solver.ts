import { computed, signal, untracked, type ReadonlySignal } from '@preact/signals-core'
import type { TextError } from '../../text/errors.js'
import { amountIn, isBelowMinimum } from '../../units/convert.js'
import { sameQuantity, smallest, type UnitTable } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import type { QuantityView } from '../../view/types.js'
import { internalsOf } from '../../view/view.js'
import { findRoot } from './find-root.js'

type OptionalQuantity = Quantity | null

/** One state of a formula that is solved for an input. */
interface SolverState {
  readonly input: OptionalQuantity
  /** What the expression gives for that input. */
  readonly result: OptionalQuantity
  /** What the view holds: the result, or the amount that was set, which differs only in its last digits. */
  readonly shown: OptionalQuantity
}

export interface Equation {
  readonly table: UnitTable
  readonly name: string
  readonly input: QuantityView
  /** The expression's present result, tracked. */
  readonly result: () => OptionalQuantity
  /** Its result if the input were another amount. It changes nothing. */
  readonly resultFor: (input: OptionalQuantity) => OptionalQuantity
  /** Whether the input can be set to an amount. It cannot if it is itself a formula with no solution for that amount. */
  readonly accepts: (input: Quantity) => boolean
}

/** Limits `#history`, as dragging a slider sets the view at every frame. */
const MAX_HISTORY = 1000
const TOLERANCE = 1e-10

/** Finds and writes the input that gives a result. */
export class Solver {
  readonly #last = signal<SolverState>()
  /** Earlier states, keyed by the amount shown, so that setting that amount again restores the exact input. */
  readonly #history = new Map<string, SolverState>()
  /**
   * The last state that came from outside the solver. It is kept apart, so that a long drag cannot evict it from
   * `#history`.
   */
  #lastExternalState?: SolverState
  #lastInput?: Quantity
  #search?: { readonly target: Quantity; readonly found: ReadonlySignal<Quantity | undefined> }

  constructor(private readonly equation: Equation) {}

  get shown(): OptionalQuantity {
    const [last, result] = [this.#last.value, this.equation.result()]
    return last && sameQuantity(last.result, result) ? last.shown : result
  }

  get error(): TextError<'domain'> {
    return { code: 'domain', message: `No value of “${this.equation.name}” gives this.`, start: 0, end: 0 }
  }

  hasSolution(target: OptionalQuantity): boolean {
    return this.#inputFor(target) !== undefined
  }

  /** The input that gives `target`, or `undefined` if there is none. */
  #inputFor(target: OptionalQuantity): OptionalQuantity | undefined {
    const { input, resultFor } = this.equation
    if (sameQuantity(target, this.shown)) return input.quantity
    const earlier = [this.#lastExternalState, this.#history.get(JSON.stringify(target))].find(
      (state) =>
        state && sameQuantity(state.shown, target) && sameQuantity(resultFor(state.input), state.result),
    )
    const found = earlier ? earlier.input : target && this.#solveOnce(target)
    return found && !this.equation.accepts(found) ? undefined : found
  }

  /** Returns whether it found an input. If not, nothing has changed. */
  set(target: OptionalQuantity): boolean {
    const { input, result, resultFor } = this.equation
    const found = this.#inputFor(target)
    if (found === undefined) return false
    const [before, expected] = [this.#remember(), resultFor(found)]
    input.quantity = found
    // Another name in the scope may be derived from the input in a way that the search could not see.
    if (sameQuantity(input.quantity, found) && !sameQuantity(result(), expected)) {
      input.quantity = before.input
      return false
    }
    this.#last.value = { input: found, result: expected, shown: target }
    return true
  }

  #remember(): SolverState {
    const state = { input: this.equation.input.quantity, result: this.equation.result(), shown: this.shown }
    const last = this.#last.value
    if (!last || !sameQuantity(last.input, state.input) || !sameQuantity(last.result, state.result))
      this.#lastExternalState = state
    this.#lastInput = state.input ?? this.#lastInput
    this.#history.set(JSON.stringify(state.shown), state)
    if (this.#history.size > MAX_HISTORY) this.#history.delete(this.#history.keys().next().value!)
    return state
  }

  /**
   * Caches the last search. A field validates an amount several times, and each search evaluates the expression
   * hundreds of times.
   */
  #solveOnce(target: Quantity): Quantity | undefined {
    if (!this.#search || !sameQuantity(this.#search.target, target))
      this.#search = { target, found: computed(() => this.#solve(target)) }
    return this.#search.found.value
  }

  #solve(target: Quantity): Quantity | undefined {
    const { table, input, resultFor } = this.equation
    const inputTable = internalsOf(input).table
    // If the user cleared the field before typing, the input is empty, so start from its last amount.
    const start = input.quantity ?? this.#lastInput
    const unit = start ? inputTable.unit(start.unit) : smallest(inputTable.parts(untracked(() => input.unit)))
    const residual = (value: number): number => {
      const isInRange = isFinite(value) && !isBelowMinimum(inputTable, unit, value)
      const result = isInRange ? resultFor({ value, unit: unit.id }) : null
      return ((result && amountIn(table, result, table.unit(target.unit))) ?? NaN) - target.value
    }
    const size = Math.abs(target.value) || Math.abs(residual(start?.value || 1)) || 1
    const value = findRoot(residual, start?.value ?? 1, size * TOLERANCE)
    return value === undefined ? undefined : { value, unit: unit.id }
  }
}
