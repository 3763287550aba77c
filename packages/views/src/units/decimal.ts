/** Which way to round: `floor` is towards −∞, `ceil` towards +∞, `trunc` towards zero. */
export type Rounding = 'nearest' | 'floor' | 'ceil' | 'trunc'

/** Every power of ten that a double holds exactly. */
const POWERS = /* @__PURE__ */ Array.from({ length: 23 }, (_, power) => Number(`1e${power}`))

export const withoutNegativeZero = (value: number): number => value + 0

/** The power of ten that makes a number whole, or 0 if that takes over 15 digits. */
export const decimalScale = (value: number): number => {
  for (let scale = 1; scale < 1e23 && Math.abs(value * scale) < 1e15; scale *= 10) {
    if (Math.round(value * scale) / scale === value) return scale
  }
  return 0
}

/** `value × 10^places`. */
const shift = (value: number, places: number): number => {
  const power = POWERS[Math.abs(places)]
  if (power) return places < 0 ? value / power : value * power
  const [mantissa, exponent = 0] = `${value}`.split('e')
  return Number(`${mantissa}e${Number(exponent) + places}`)
}

/** How many digits stand before the decimal mark: 3 for 123.4, −1 for 0.05. */
export const magnitude = (value: number): number => {
  const power = Math.floor(Math.log10(Math.abs(value) || 1))
  return value && shift(1, power) > Math.abs(value) ? power : power + 1
}

/** Matches everything in a printed number except its significant digits. Example: `-0.0` of `-0.0125` */
const INSIGNIFICANT = /^[-0.]+|\.|e.*/g

export const significantDigits = (value: number): number => `${value}`.replace(INSIGNIFICANT, '').length || 1

/** Whether the number has at most 15 significant digits. A longer one is assumed to be computed, not typed. */
export const isShort = (value: number): boolean =>
  decimalScale(value) > 0 || Number(value.toPrecision(15)) === value

/** Rounds the decimal that a number prints as (1.005 → 1.01) to steps of `10^-places / denominator`. */
export const round = (
  value: number,
  places: number,
  rounding: Rounding = 'nearest',
  denominator = 1,
): number => {
  const size = Math.abs(value)
  const sizeAt = (steps: number): number => shift(steps, -places) / denominator
  let steps = Math.round(shift(size, places) * denominator)
  if (steps > 2 ** 52) return value
  if (sizeAt(steps) > size) steps--
  const awayFromZero = value < 0 ? 'floor' : 'ceil'
  const goesUp =
    rounding === 'nearest' ? size >= sizeAt(steps + 0.5) : rounding === awayFromZero && size > sizeAt(steps)
  if (goesUp) steps++
  const rounded = withoutNegativeZero(sizeAt(steps) * Math.sign(value))
  return isFinite(rounded) ? rounded : value
}
