import { Measure, toValue, type Amount } from './measure.js'

/**
 * Wraps a function, or decorates a method, so that it gets its arguments as numbers in the units named.
 * A plain number is taken to be in that unit already.
 * @example
 * const area = withUnits('metre', 'metre')((width, height) => width * height)
 * area(measure(50, 'centimetre'), new Length(2, 'metre')) // 1
 */
export function withUnits<const Units extends readonly string[]>(...units: Units) {
  return <This, Result>(
    work: (this: This, ...numbers: { -readonly [At in keyof Units]: number }) => Result,
    _decoratorContext?: ClassMethodDecoratorContext<This>,
  ): ((this: This, ...amounts: { -readonly [At in keyof Units]: Amount }) => Result) =>
    function (...amounts) {
      const numbers = amounts.map((amount, index) =>
        typeof amount === 'number' || index >= units.length
          ? amount
          : new Measure(toValue(amount)).in(units[index]!),
      )
      return work.apply(this, numbers as Parameters<typeof work>)
    }
}
