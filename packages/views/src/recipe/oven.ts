import { amountIn } from '../units/convert.js'
import { throwExpected } from '../units/throw-expected.js'
import { checkQuantity } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import { temperatures } from './tables.js'

/**
 * An oven setting in Celsius, Fahrenheit and gas mark. The numbers are rounded, so display them but do not store them.
 * @example
 * const moderate: OvenSetting = { celsius: 180, fahrenheit: 350, gasMark: 4 }
 */
export interface OvenSetting {
  readonly celsius: number
  readonly fahrenheit: number
  /** `null` beyond a gas oven's range. */
  readonly gasMark: number | null
}

const SETTINGS: readonly OvenSetting[] = /* @__PURE__ */ [
  110, 120, 140, 150, 160, 180, 190, 200, 220, 230, 240, 260,
].map((celsius, step) => ({
  celsius,
  fahrenheit: 225 + 25 * step,
  gasMark: [0.25, 0.5][step] ?? step - 1,
}))

/**
 * Converts a temperature or a gas mark as cookbooks do. The given scale is only rounded to a whole degree.
 * @example
 * ovenSetting({ value: 180, unit: 'celsius' }) // { celsius: 180, fahrenheit: 350, gasMark: 4 }
 */
export function ovenSetting(heat: Quantity | { readonly gasMark: number }): OvenSetting {
  if ('gasMark' in heat)
    return {
      ...(SETTINGS.find(({ gasMark }) => gasMark === heat.gasMark) ??
        throwExpected('a gas mark from ¼ to 10', heat.gasMark)),
    }
  const quantity = checkQuantity(temperatures, heat)!
  const degreesIn = (unit: string): number => amountIn(temperatures, quantity, temperatures.unit(unit))!
  const scale = temperatures.unit(quantity.unit).id === 'fahrenheit' ? 'fahrenheit' : 'celsius'
  const given = degreesIn(scale)
  const distance = (setting: OvenSetting): number => Math.abs(setting[scale] - given)
  const nearest = SETTINGS.reduce((best, setting) => (distance(setting) < distance(best) ? setting : best))
  const toFives = (degrees: number): number => Math.round(degrees / 5) * 5 + 0
  const inRange = distance(nearest) <= (scale === 'celsius' ? 10 : 12.5)
  return {
    ...(inRange
      ? nearest
      : {
          celsius: toFives(degreesIn('celsius')),
          fahrenheit: toFives(degreesIn('fahrenheit')),
          gasMark: null,
        }),
    [scale]: Math.round(given),
  }
}
