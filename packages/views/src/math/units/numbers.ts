import { decimalScale, isShort, withoutNegativeZero } from '../../units/decimal.js'
import { multiply, toNumber, toRatio, type Ratio } from '../../units/ratio.js'
import { fail } from '../errors.js'

export const checkFinite = (value: number): number =>
  isFinite(value)
    ? withoutNegativeZero(value)
    : fail('domain', isNaN(value) ? 'This has no real value.' : 'This is too large.')

/**
 * Computes with both decimals scaled to integers, if those are safe, so that 0.1 + 0.2 is 0.3. `exact` returns
 * `[x, y, z]` for the result `(x + y) / z`.
 */
const decimalOperation =
  (
    exact: (a: number, aScale: number, b: number, bScale: number) => number[],
    float: (a: number, b: number) => number,
  ) =>
  (a: number, b: number): number => {
    const [aScale, bScale] = [decimalScale(a), decimalScale(b)]
    const terms =
      aScale && bScale ? exact(Math.round(a * aScale), aScale, Math.round(b * bScale), bScale) : [NaN]
    return checkFinite(terms.every(Number.isSafeInteger) ? (terms[0]! + terms[1]!) / terms[2]! : float(a, b))
  }

export const addDecimals = /* @__PURE__ */ decimalOperation(
  (a, aScale, b, bScale) => {
    const scale = Math.max(aScale, bScale)
    return [a * (scale / aScale), b * (scale / bScale), scale]
  },
  (a, b) => a + b,
)
export const multiplyDecimals = /* @__PURE__ */ decimalOperation(
  (a, aScale, b, bScale) => [a * b, 0, aScale * bScale],
  (a, b) => a * b,
)
export const divideDecimals = /* @__PURE__ */ decimalOperation(
  (a, aScale, b, bScale) => [a * bScale, 0, b * aScale],
  (a, b) => a / b,
)

/** Rounds a float that is within 2 ulp of a short decimal to that decimal, so that √2² is 2. */
export function snapToDecimal(value: number): number {
  if (isShort(value)) return value
  const short = Number(value.toPrecision(12))
  return Math.abs(short - value) <= Math.abs(value) * 2 * Number.EPSILON ? short : value
}

export function scaleBy(value: number, ratio: Ratio): number {
  if (ratio[0] === ratio[1]) return value
  const scaled = checkFinite(toNumber(multiply(toRatio(value), ratio)))
  return isShort(value) ? scaled : snapToDecimal(scaled)
}
