import type { Factor } from './types.js'

/** An exact fraction. The denominator is positive; it is not always reduced. */
export type Ratio = readonly [numerator: bigint, denominator: bigint]

export const multiply = ([a, b]: Ratio, [c, d]: Ratio): Ratio => [a * c, b * d]
export const divide = (left: Ratio, [c, d]: Ratio): Ratio => multiply(left, c < 0 ? [-d, -c] : [d, c])
export const add = ([a, b]: Ratio, [c, d]: Ratio): Ratio => [a * d + c * b, b * d]
export const subtract = (left: Ratio, [c, d]: Ratio): Ratio => add(left, [-c, d])
const absolute = (value: bigint): bigint => (value < 0 ? -value : value)
export const gcd = (a: bigint, b: bigint): bigint => (b ? gcd(b, a % b) : absolute(a))

/** Sums ratios. Each partial sum is reduced, or the numerator and denominator would grow with every term. */
export const total = (ratios: readonly Ratio[]): Ratio =>
  ratios.reduce((sum, next) => {
    const [top, bottom] = add(sum, next)
    const common = gcd(top, bottom) || 1n
    return [top / common, bottom / common]
  })

/** Converts a factor to an exact ratio. A number is read as the decimal that it prints as, so 0.1 is 1/10. */
export const toRatio = (factor: Factor = 1): Ratio => {
  if (typeof factor === 'object') {
    return 'length' in factor
      ? factor.map(toRatio).reduce(multiply, [1n, 1n])
      : divide(toRatio(factor.factor), toRatio(factor.per))
  }
  const [mantissa = '', exponent = 0] = `${factor}`.split('e')
  const [whole, decimals = ''] = mantissa.split('.')
  const power = BigInt(Number(exponent) - decimals.length)
  const digits = BigInt(whole + decimals)
  return power < 0 ? [digits, 10n ** -power] : [digits * 10n ** power, 1n]
}

/** Rounded up to a multiple of four. */
const bitLength = (value: bigint): number => 4 * value.toString(16).length

/** The nearest double. */
export const toNumber = ([numerator, denominator]: Ratio): number => {
  if (!denominator) return Number(numerator) / 0
  // Keep at least 64 bits of the quotient, and set the lowest bit if there is a remainder. `Number` then rounds
  // correctly, in one step.
  const shift = Math.max(0, 72 + bitLength(denominator) - bitLength(numerator))
  const scaled = numerator << BigInt(shift)
  const sticky = scaled % denominator ? 1n : 0n
  const bits = (absolute(scaled) / denominator) | sticky
  // Divide twice, because `2 ** shift` could overflow a double.
  return Number(scaled < 0 ? -bits : bits) / 2 ** (shift / 2) / 2 ** (shift / 2)
}
