import { localeFor } from '../../text/locale.js'
import { INTERNALS, tableOf } from '../../units/kind.js'
import { finite } from '../../units/throw-expected.js'
import type { Dimension, Quantity } from '../../units/types.js'
import type { Kind, QuantityView } from '../../view/types.js'
import { internalsOf } from '../../view/view.js'
import { EmptyInputError } from '../errors.js'
import { parseExpression } from '../syntax/parser.js'
import type { Node } from '../syntax/tree.js'
import { asDifference, overlappingTableWithUnit, tableWithUnit } from '../units/catalogue.js'
import { dimensionOf, withoutCounts, writeUnit, type CompoundUnit } from '../units/compound.js'
import type {
  Exponents,
  ExponentsOf,
  ExponentsOfUnit,
  Matching,
  Power,
  Product,
  Quotient,
  Root,
} from '../units/dimension-types.js'
import { isOverpressure } from '../units/pressures.js'
import { findUnitBySpelling } from '../units/unit-spellings.js'
import { absolute, add, difference, multiply } from '../values/arithmetic.js'
import { addOrSubtract, multiplyOrDivide } from '../values/gauge.js'
import { matrixProduct } from '../values/matrix.js'
import { power, root } from '../values/powers.js'
import { convertOrInvert, fromQuantity, toQuantity } from '../values/quantities.js'
import { modulo, roundHalfAway, roundTo } from '../values/rounding.js'
import {
  convertToUnitOf,
  isMatrix,
  makeValue,
  rescale,
  requireScalar,
  toDimensionless,
  type Value,
} from '../values/value.js'
import { rowsOf, writeValue, type MeasureFormatOptions } from '../values/write-value.js'
import { newBudget, targetUnit, type EvaluationContext } from './interpreter.js'
import { simplify } from './simplify.js'
import { findUnit } from './unit-names.js'

type FindUnit = EvaluationContext['unit']

/** Another measure of the same dimension. */
type Like<D extends Exponents, E extends Exponents> = Measure<E> & Matching<D, E>

export function readUnit(text: string, unit: FindUnit): CompoundUnit {
  if (!text.trim()) return []
  const locale = localeFor()
  const vocabulary = {
    locale,
    unit,
    isVariable: () => false,
    unitBySpelling: (spelling: string) => findUnitBySpelling(spelling, locale),
  }
  // The tokeniser has extra rules for a unit after `to`, so parse the text in that position.
  const [, target] = (parseExpression(`1 to ${text}`, vocabulary) as Node & { type: 'chain' }).items
  return targetUnit(target!, { budget: newBudget(), variable: () => undefined, unit })
}

/**
 * An immutable amount with a unit, whose dimension is in its type. Make one with `measure` or `evaluate`.
 * Arithmetic that has no answer throws.
 * @example
 * measure(100, 'metre').divide(measure(8, 'second')).in('km/h') // 45
 */
export class Measure<D extends Exponents = Exponents> {
  /** Only for the type checker. */
  declare readonly exponents?: D
  readonly #exact: Value
  readonly #findUnit: FindUnit
  #shown?: Value

  /** @internal */
  constructor(value: Value, find: FindUnit = findUnit) {
    this.#exact = value.origin === 'unit-only' ? { ...value, origin: undefined } : value
    this.#findUnit = find
  }

  /** @internal Stops Vue from wrapping this in a proxy, which could not reach private fields. */
  get __v_skip(): true {
    return true
  }

  /** @internal The value before `simplify`. Conversions start from it, so that they round only once. */
  get exact(): Value {
    return this.#exact
  }

  /** @internal */
  get shown(): Value {
    return (this.#shown ??= simplify(this.#exact))
  }

  /** The amount in `unit`. */
  get value(): number {
    return requireScalar(this.shown).amount
  }

  /** The simplified unit, as text that `in` accepts. */
  get unit(): string {
    return writeUnit(this.shown.unit)
  }

  /** The tolerance, in `unit`. */
  get uncertainty(): number {
    return this.shown.uncertainty
  }

  /** `[]` for one amount, `[3]` for a vector, `[2, 3]` for a matrix. */
  get shape(): readonly number[] {
    return this.#exact.shape ?? []
  }

  #make<E extends Exponents>(value: Value): Measure<E> {
    return new Measure(value, this.#findUnit)
  }

  /** The amount in a unit, given by its id or as an expression. `in('')` is a pure number. */
  in(unit: string): number {
    const sharing = overlappingTableWithUnit(unit, this.#exact.unit)
    const table = sharing ?? tableWithUnit(unit)
    // Miles per gallon and litres per 100 km convert within their kind, though their dimensions differ.
    const special =
      sharing ||
      table?.units.some(({ definition }) => definition.reciprocal) ||
      table?.unit(unit).definition.toBase
    return special ? toQuantity(this.#exact, table!, table!.unit(unit)).value : this.to(unit).value
  }

  /** The same amount in another unit. */
  to(unit: string): Measure<D> {
    return this.#make({
      ...convertOrInvert(this.#exact, readUnit(unit, this.#findUnit)),
      origin: 'requested',
    })
  }

  /** The numbers of a vector or matrix in a unit. */
  toArray(unit = this.unit): number[] | number[][] {
    const { exact } = this.to(unit)
    return isMatrix(exact) ? rowsOf(exact) : [...(exact.cells ?? [exact.amount])]
  }

  /**
   * Converts to a plain `{ value, unit }` of a kind, to assign to a view or a model. It throws if the dimensions
   * differ.
   */
  toQuantity<U extends string, K extends Dimension | undefined>(
    kind: Kind<U, K> & Matching<D, ExponentsOf<K>>,
  ): Quantity<U> {
    const table = tableOf(kind)
    const isSimplified = this.#exact.origin === 'computed' && !isOverpressure(this.#exact.unit)
    const { unit } = toQuantity(isSimplified ? this.shown : this.#exact, table)
    return toQuantity(this.#exact, table, table.unit(unit)) as Quantity<U>
  }

  add<E extends Exponents>(other: Like<D, E>): Measure<D> {
    return this.#make(addOrSubtract(this.#exact, other.#exact, 1))
  }

  subtract<E extends Exponents>(other: Like<D, E>): Measure<D> {
    return this.#make(addOrSubtract(this.#exact, other.#exact, -1))
  }

  multiply(factor: number): Measure<D>
  multiply<E extends Exponents>(other: Measure<E>): Measure<Product<D, E>>
  multiply(other: Measure | number): unknown {
    const [a, b] = [this.#exact, toValue(other)]
    return this.#make(a.cells && b.cells ? matrixProduct(a, b, () => {}) : multiplyOrDivide(a, b, 1))
  }

  divide(divisor: number): Measure<D>
  divide<E extends Exponents>(other: Measure<E>): Measure<Quotient<D, E>>
  divide(other: Measure | number): unknown {
    return this.#make(multiplyOrDivide(this.#exact, toValue(other), -1))
  }

  power<N extends number>(exponent: N): Measure<Power<D, N>> {
    return this.#make(power(this.#exact, toValue(exponent)))
  }

  root<N extends number>(degree: N): Measure<Root<D, N>> {
    return this.#make(root(this.#exact, toValue(degree)))
  }

  /** The remainder, with the sign of `other`: −10° modulo 360° is 350°. */
  modulo<E extends Exponents>(other: Like<D, E>): Measure<D> {
    return this.#make(modulo(this.#exact, other.#exact))
  }

  abs(): Measure<D> {
    return this.#make(absolute(this.#exact))
  }

  /** Interpolates linearly: a `share` of 0 gives this measure, and 1 gives `other`. */
  blend<E extends Exponents>(other: Like<D, E>, share: number): Measure<D> {
    const gap = makeValue(difference(this.#exact, other.#exact), asDifference(this.#exact.unit))
    const { amount } = multiply(gap, toValue(share))
    const uncertainty =
      Math.abs(1 - share) * this.#exact.uncertainty +
      Math.abs(share) * rescale(other.#exact, gap.unit).uncertainty
    return this.#make({ ...add(this.#exact, { ...gap, amount }, -1), uncertainty })
  }

  /** −1 if this is less than `other`, 1 if it is greater, and 0 if they differ by no more than `tolerance`. */
  compare<E extends Exponents, T extends Exponents = D>(
    other: Like<D, E>,
    tolerance?: Like<D, T>,
  ): -1 | 0 | 1 {
    const gap = difference(this.#exact, other.#exact)
    const asStep = (value: Value): Value => ({ ...value, unit: asDifference(value.unit) })
    const allowed = tolerance
      ? Math.abs(convertToUnitOf(asStep(this.#exact), asStep(tolerance.#exact), 'compare').amount)
      : 0
    return Math.abs(gap) <= allowed || !difference(other.#exact, this.#exact) ? 0 : gap < 0 ? -1 : 1
  }

  /** The nearest multiple of a step, in the step's unit. */
  roundTo<E extends Exponents>(step: Like<D, E>): Measure<D> {
    return this.#make(roundTo(this.#exact, step.#exact, roundHalfAway))
  }

  /** Formats the measure as text that `evaluate` can parse. */
  format(options?: MeasureFormatOptions): string {
    return writeValue(this.shown, options)
  }

  toString(): string {
    return this.format()
  }

  /** The unrounded measure, as text that `evaluate` can parse. */
  toJSON(): string {
    // `5 100 km/L` would not parse, so a unit with a count is kept only in the denominator.
    const hasCountAbove = this.#exact.unit.some(([part, power]) => part.single && power > 0)
    const { amount, uncertainty, cells, unit } = hasCountAbove
      ? rescale(this.#exact, withoutCounts(this.#exact.unit))
      : this.#exact
    const numbers = cells
      ? JSON.stringify(this.toArray(writeUnit(unit)))
      : uncertainty
        ? `(${amount} ± ${uncertainty})`
        : amount
    return `${numbers} ${writeUnit(unit)}`.trim()
  }

  /**
   * A dimensionless measure converts to a number. Any other becomes text with `+`, and throws in other arithmetic, so
   * that its unit is never dropped.
   */
  [Symbol.toPrimitive](hint: string): number | string {
    const isText = hint === 'string' || (hint === 'default' && dimensionOf(this.#exact.unit).size > 0)
    return isText ? this.format() : toDimensionless(this.#exact).amount
  }
}

/** Anything that has an amount. */
export type Amount = Measure | QuantityView | Quantity | number

export function toValue(amount: Amount | null | undefined): Value {
  if (typeof amount === 'number') return makeValue(finite(amount))
  if (amount instanceof Measure) return amount.exact
  const view = amount && INTERNALS in amount ? (amount as QuantityView) : undefined
  const quantity = view ? view.quantity : (amount as Quantity | null | undefined)
  if (quantity === null || quantity === undefined)
    throw new EmptyInputError('domain', 'This has no value yet.')
  return view ? fromQuantity(quantity, internalsOf(view).table) : fromQuantity(quantity)
}

/**
 * Makes a `Measure` from a number and a unit, a quantity or a view.
 * @example
 * measure(5.17, 'foot').roundTo(measure(0.25, 'foot')).toString() // '5.25 ft'
 */
export function measure<const U extends string = ''>(
  value: number,
  unit?: U,
): Measure<U extends '' ? ExponentsOf<object> : ExponentsOfUnit<U>>
export function measure<const U extends string>(
  amount: QuantityView<U> | Quantity<U>,
): Measure<ExponentsOfUnit<U>>
export function measure(amount: Amount, unit = ''): unknown {
  if (typeof amount !== 'number') return new Measure(toValue(amount))
  return new Measure(
    tableWithUnit(unit)
      ? fromQuantity({ value: amount, unit })
      : makeValue(finite(amount), readUnit(unit, findUnit)),
  )
}
