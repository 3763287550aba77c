import { computed, signal, untracked, type ReadonlySignal } from '@preact/signals-core'
import type { TextError } from '../../text/errors.js'
import { amountIn, isBelowMinimum } from '../../units/convert.js'
import { sameQuantity, smallest, type UnitTable } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import type { QuantityView } from '../../view/types.js'
import { internalsOf } from '../../view/view.js'
import { findRoot } from './find-root.js'

type Amount = Quantity | null

/** One state of a formula that is solved for an input. */
interface State {
  readonly input: Amount
  /** What the expression gives for that input. */
  readonly result: Amount
  /** What the view holds: the result, or the amount that was set, which differs only in its last digits. */
  readonly shown: Amount
}

export interface Equation {
  readonly table: UnitTable
  readonly name: string
  readonly input: QuantityView
  /** The expression's present result, tracked. */
  readonly result: () => Amount
  /** Its result if the input were another amount. It changes nothing. */
  readonly resultFor: (input: Amount) => Amount
  /** Whether the input would take an amount. It may be a formula with no solution of its own. */
  readonly accepts: (input: Quantity) => boolean
}

/** A drag sets the view at every frame. */
const MOST_STATES = 1000
const TOLERANCE = 1e-10

/** Finds and writes the input that gives a result. */
export class Solver {
  readonly #last = signal<State>()
  /** The states that it has left, by what was shown, so that going back gives the input exactly as it was. */
  readonly #earlier = new Map<string, State>()
  /** The last state that it did not make itself. A long drag must not push this one out. */
  #entered?: State
  #lastInput?: Quantity
  #search?: { readonly target: Quantity; readonly found: ReadonlySignal<Quantity | undefined> }

  constructor(private readonly equation: Equation) {}

  get shown(): Amount {
    const [last, result] = [this.#last.value, this.equation.result()]
    return last && sameQuantity(last.result, result) ? last.shown : result
  }

  get error(): TextError<'domain'> {
    return { code: 'domain', message: `No value of “${this.equation.name}” gives this.`, start: 0, end: 0 }
  }

  hasSolution(target: Amount): boolean {
    return this.#inputFor(target) !== undefined
  }

  /** The input that gives `target`, or `undefined` if there is none. */
  #inputFor(target: Amount): Amount | undefined {
    const { input, resultFor } = this.equation
    if (sameQuantity(target, this.shown)) return input.quantity
    const earlier = [this.#entered, this.#earlier.get(JSON.stringify(target))].find(
      (state) =>
        state && sameQuantity(state.shown, target) && sameQuantity(resultFor(state.input), state.result),
    )
    const found = earlier ? earlier.input : target && this.#solveOnce(target)
    return found && !this.equation.accepts(found) ? undefined : found
  }

  /** Returns whether it found an input. If not, nothing has changed. */
  set(target: Amount): boolean {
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

  #remember(): State {
    const state = { input: this.equation.input.quantity, result: this.equation.result(), shown: this.shown }
    const last = this.#last.value
    if (!last || !sameQuantity(last.input, state.input) || !sameQuantity(last.result, state.result))
      this.#entered = state
    this.#lastInput = state.input ?? this.#lastInput
    this.#earlier.set(JSON.stringify(state.shown), state)
    if (this.#earlier.size > MOST_STATES) this.#earlier.delete(this.#earlier.keys().next().value!)
    return state
  }

  /** A field checks an amount several times before it writes it, and each search evaluates the expression hundreds of times. */
  #solveOnce(target: Quantity): Quantity | undefined {
    if (!this.#search || !sameQuantity(this.#search.target, target))
      this.#search = { target, found: computed(() => this.#solve(target)) }
    return this.#search.found.value
  }

  #solve(target: Quantity): Quantity | undefined {
    const { table, input, resultFor } = this.equation
    const inputTable = internalsOf(input).table
    // A field that is cleared and typed into again has emptied the input in between.
    const start = input.quantity ?? this.#lastInput
    const unit = start ? inputTable.unit(start.unit) : smallest(inputTable.parts(untracked(() => input.unit)))
    const gap = (value: number): number => {
      const isInRange = isFinite(value) && !isBelowMinimum(inputTable, unit, value)
      const result = isInRange ? resultFor({ value, unit: unit.id }) : null
      return ((result && amountIn(table, result, table.unit(target.unit))) ?? NaN) - target.value
    }
    const size = Math.abs(target.value) || Math.abs(gap(start?.value || 1)) || 1
    const value = findRoot(gap, start?.value ?? 1, size * TOLERANCE)
    return value === undefined ? undefined : { value, unit: unit.id }
  }
}
