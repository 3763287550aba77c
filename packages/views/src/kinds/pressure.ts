import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { GRAVITY, INCH, POUND_FORCE, SQUARE_FOOT, SQUARE_INCH } from './constants.js'

/**
 * Pressure or stress. It refuses `psig` and `barg`, which are for `GaugePressure`.
 * @example
 * new Pressure(2, 'pascal').ksi
 */
export const Pressure = /* @__PURE__ */ defineQuantity({
  id: 'pressure',
  dimension: { mass: 1, length: -1, time: -2 },
  everyday: ['pascal', 'kilopascal', 'megapascal', 'gigapascal', 'bar', 'psi', 'ksi'],
  ambiguousSpellings: [{ spellings: ['mPa'], alsoMeans: '0.001 Pa', fields: 'any' }],
  units: {
    pascal: { symbol: 'Pa', system: 'metric', aliases: ['N/m²'] },
    hectopascal: { symbol: 'hPa', factor: 100, system: 'metric', counterparts: ['inchOfMercury'], inBritain: 'hectopascal', series: 'weather' },
    kilopascal: { symbol: 'kPa', factor: 1e3, system: 'metric', aliases: ['kN/m²'] },
    megapascal: { symbol: 'MPa', factor: 1e6, system: 'metric', aliases: ['N/mm²'], inBritain: 'megapascal' },
    gigapascal: { symbol: 'GPa', factor: 1e9, system: 'metric', aliases: ['kN/mm²'], counterparts: ['ksi'], inBritain: 'gigapascal' },
    bar: { symbol: 'bar', factor: 1e5, system: 'metric', plural: 'bar', aliases: ['bara'], series: 'bar' },
    millibar: { symbol: 'mbar', factor: 100, system: 'metric', aliases: ['mb'], counterparts: ['inchOfMercury'], inBritain: 'millibar', series: 'weather' },
    atmosphere: { symbol: 'atm', factor: 101325 },
    torr: { symbol: 'Torr', per: 760, of: 'atmosphere', plural: 'torr' },
    millimetreOfMercury: { symbol: 'mmHg', factor: [13.5951, GRAVITY] },
    inchOfMercury: { symbol: 'inHg', factor: [1e3, INCH], of: 'millimetreOfMercury', system: 'imperial', aliases: ['"Hg'], counterparts: ['hectopascal'], inBritain: 'hectopascal', series: 'weather' },
    millimetreOfWater: { symbol: 'mmH₂O', factor: GRAVITY, system: 'metric', counterparts: ['inchOfWater'], series: 'water' },
    centimetreOfWater: { symbol: 'cmH₂O', factor: [10, GRAVITY], system: 'metric', counterparts: ['inchOfWater'], series: 'water' },
    inchOfWater: { symbol: 'inH₂O', factor: [1e3, INCH, GRAVITY], system: 'imperial', aliases: ['inWC', 'inWG'], counterparts: ['pascal'], series: 'water' },
    kilogramForcePerSquareCentimetre: { symbol: 'kgf/cm²', factor: [1e4, GRAVITY], system: 'metric', aliases: ['kg/cm²', 'at'], plural: 'kilograms force per square centimetre', series: 'load' },
    psi: { symbol: 'psi', factor: POUND_FORCE, per: SQUARE_INCH, system: 'imperial', name: 'pound per square inch', aliases: ['psia', 'lbf/in²', 'lb/in²', 'lbs/in²'] },
    ksi: { symbol: 'ksi', factor: 1e3, of: 'psi', system: 'imperial', name: 'kip per square inch', inBritain: 'megapascal', series: 'stress' },
    poundPerSquareFoot: { symbol: 'psf', factor: POUND_FORCE, per: SQUARE_FOOT, system: 'imperial', aliases: ['lbf/ft²', 'lb/ft²'], series: 'load' },
  },
})
export type Pressure = View<UnitOf<typeof Pressure>>
