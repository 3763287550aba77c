import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { ACRE, MILE, SQUARE_FOOT, SQUARE_INCH, SURVEY_FOOT, YARD } from './constants.js'

/**
 * Area.
 * @example
 * new Area(2, 'squareMetre').squareMile
 */
export const Area = /* @__PURE__ */ defineQuantity({
  id: 'area',
  dimension: { length: 2 },
  everyday: ['squareMillimetre', 'squareCentimetre', 'squareMetre', 'hectare', 'squareKilometre', 'squareInch', 'squareFoot', 'acre', 'squareMile'],
  units: {
    squareMetre: { symbol: 'm²', system: 'metric' },
    squareKilometre: { symbol: 'km²', factor: 1e6, system: 'metric' },
    hectare: { symbol: 'ha', factor: 1e4, system: 'metric', series: 'land', joinsMainSeries: true },
    dunam: { symbol: 'dunam', factor: 1e3, system: 'metric', aliases: ['decare'] },
    rai: { factor: 1600, plural: 'rai' },
    mu: { factor: 2000, per: 3, plural: 'mu' },
    tsubo: { factor: 400, per: 121, plural: 'tsubo', aliases: ['pyeong'] },
    are: { symbol: 'a', factor: 100, system: 'metric', counterparts: ['squareFoot'] },
    squareDecimetre: { symbol: 'dm²', factor: 0.01, system: 'metric' },
    squareCentimetre: { symbol: 'cm²', factor: 1e-4, system: 'metric' },
    squareMillimetre: { symbol: 'mm²', factor: 1e-6, system: 'metric', counterparts: ['squareInch'], inBritain: 'squareMillimetre' },
    squareInch: { symbol: 'in²', factor: SQUARE_INCH, system: 'imperial' },
    squareFoot: { symbol: 'ft²', factor: SQUARE_FOOT, system: 'imperial', aliases: ['sf'] },
    squareYard: { symbol: 'yd²', factor: [YARD, YARD], system: 'imperial' },
    acre: { symbol: 'ac', factor: ACRE, system: 'imperial', series: 'land', joinsMainSeries: true, denominators: [100, 1000] },
    squareMile: { symbol: 'mi²', factor: [MILE, MILE], system: 'imperial' },
    squareFootUS: { symbol: 'ftUS²', factor: [SURVEY_FOOT, SURVEY_FOOT], system: 'us', name: 'square US survey foot' },
    squareMileUS: { symbol: 'miUS²', factor: [5280, 5280], of: 'squareFootUS', system: 'us', name: 'square US survey mile' },
  },
})
export type Area = View<UnitOf<typeof Area>>
