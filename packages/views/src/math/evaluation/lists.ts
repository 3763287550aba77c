import type { Exponents } from '../units/dimension-types.js'
import { add } from '../values/arithmetic.js'
import { Measure, toValue, type Amount } from './measure.js'

/**
 * The sum of the measures that are not empty, or `null` if all are.
 * @example
 * total([measure(1, 'foot'), null, measure(6, 'inch')])?.toString() // '1.5 ft'
 */
export function total<D extends Exponents>(
  measures: Iterable<Measure<D> | null | undefined>,
): Measure<D> | null {
  const values = [...measures].flatMap((item) => item?.exact ?? [])
  return values[0] ? new Measure(values.reduce((sum, value) => add(sum, value))) : null
}

/**
 * A comparator that sorts measures, quantities and views in ascending order. Empty ones come last.
 * @example
 * [new Length(1, 'foot'), new Length(), new Length(3, 'inch')].sort(byAmount)
 */
export function byAmount(a: Amount | null | undefined, b: Amount | null | undefined): number {
  const isEmpty = (amount: typeof a): boolean =>
    (typeof amount === 'object' && amount && 'quantity' in amount ? amount.quantity : (amount ?? null)) ===
    null
  return isEmpty(a) || isEmpty(b)
    ? +isEmpty(a) - +isEmpty(b)
    : new Measure(toValue(a)).compare(new Measure(toValue(b)))
}
