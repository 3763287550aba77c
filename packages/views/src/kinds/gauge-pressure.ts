import { GRAVITY, INCH, POUND_FORCE, SQUARE_INCH } from './constants.js'
import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'

/**
 * Pressure above that of the air around. It refuses `psia`, as `Pressure` refuses `psig`, and has no dimension, so that
 * arithmetic cannot mix the two. A plain `psi` or `bar` is taken as gauge.
 * @example
 * new GaugePressure(32, 'psig').barg
 */
export const GaugePressure = /* @__PURE__ */ defineQuantity({
  id: 'gaugePressure',
  follows: {
    kindId: 'pressure',
    units: {
      pascal: 'pascalGauge',
      hectopascal: 'millibarGauge',
      kilopascal: 'kilopascalGauge',
      megapascal: 'megapascalGauge',
      bar: 'barg',
      millibar: 'millibarGauge',
      kilogramForcePerSquareCentimetre: 'kilogramForcePerSquareCentimetreGauge',
      psi: 'psig',
      inchOfWater: 'inchOfWaterGauge',
    },
  },
  everyday: ['kilopascalGauge', 'barg', 'psig'],
  ambiguousSpellings: [{ spellings: ['mPa', 'mPag', 'mPagauge'], alsoMeans: '0.001 Pa' }],
  units: {
    kilopascalGauge: { symbol: 'kPa(g)', spokenAs: 'kilopascal', factor: 1e3, system: 'metric', plural: 'kilopascals gauge', aliases: ['kPa', 'kilopascal', 'kPa gauge'], counterparts: ['psig'] },
    pascalGauge: {
      symbol: 'Pa(g)',
      spokenAs: 'pascal',
      system: 'metric',
      plural: 'pascals gauge',
      aliases: ['Pa', 'pascal', 'Pa gauge'],
      counterparts: ['inchOfWaterGauge'],
      inBritain: 'pascalGauge',
    },
    megapascalGauge: {
      symbol: 'MPa(g)',
      spokenAs: 'megapascal',
      factor: 1e6,
      system: 'metric',
      plural: 'megapascals gauge',
      aliases: ['MPa', 'megapascal', 'MPa gauge'],
      counterparts: ['psig'],
      inBritain: 'megapascalGauge',
    },
    barg: { symbol: 'barg', spokenAs: 'bar', factor: 1e5, system: 'metric', name: 'bar gauge', plural: 'bar gauge', aliases: ['bar', 'barü'], series: 'bar' },
    millibarGauge: {
      inBritain: 'millibarGauge',
      symbol: 'mbarg',
      spokenAs: 'millibar',
      factor: 100,
      system: 'metric',
      plural: 'millibars gauge',
      aliases: ['mbar', 'millibar', 'mbar gauge'],
      series: 'bar',
      counterparts: ['inchOfWaterGauge'],
    },
    kilogramForcePerSquareCentimetreGauge: {
      series: 'load',
      symbol: 'kgf/cm²(g)',
      factor: [1e4, GRAVITY],
      system: 'metric',
      plural: 'kilograms force per square centimetre gauge',
      aliases: ['kgf/cm²', 'kg/cm²', 'kg/cm²g', 'atü'],
    },
    psig: { symbol: 'psig', spokenAs: 'psi', factor: POUND_FORCE, per: SQUARE_INCH, system: 'imperial', name: 'pound per square inch gauge', aliases: ['psi', 'psi gauge'], counterparts: ['barg'] },
    inchOfWaterGauge: { symbol: 'inWG', factor: [1e3, INCH, GRAVITY], system: 'imperial', aliases: ['inWC', 'inH₂O', 'iwg'], counterparts: ['pascalGauge'], series: 'water' },
  },
})
export type GaugePressure = View<UnitOf<typeof GaugePressure>>
