import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { FOOT, INCH, MILE, NAUTICAL_MILE, PI, SPEED_OF_LIGHT, SURVEY_FOOT, YARD, YEAR } from './constants.js'

/**
 * Length.
 * @example
 * new Length(2, 'metre').mile
 */
export const Length = /* @__PURE__ */ defineQuantity({
  id: 'length',
  dimension: { length: 1 },
  everyday: ['millimetre', 'centimetre', 'metre', 'kilometre', 'inch', 'foot', 'mile'],
  ambiguousSpellings: [
    { spellings: ['nm'], means: 'nauticalMile', fields: ['mile', 'mileUS', 'nauticalMile', 'mileScandinavian', 'kilometre'], otherwise: 'everyday' },
    { spellings: ['M'], means: 'mile', fields: ['mile', 'mileUS', 'nauticalMile', 'mileScandinavian'] },
    { spellings: ['NM'], alsoMeans: 'nm', fields: ['nanometre'] },
    // A phone capitalises the first letter.
    { spellings: ['Mm'], means: 'millimetre', fields: ['millimetre', 'centimetre', 'inch'], otherwise: 'everyday' },
    { spellings: ['pc'], isAnyCase: true, alsoMeans: 'pica', fields: 'any' },
    // Outside the US, "mil" can mean a millimetre, a thousand, or in some languages a mile.
    { spellings: ['mil'], isAnyCase: true, alsoMeans: 'mm', fields: 'any', exceptLocales: ['en-US', 'sv', 'tr', 'id'] },
  ],
  units: {
    metre: { symbol: 'm', system: 'metric', minor: 'centimetre', denominators: [8, 10] },
    kilometre: { symbol: 'km', factor: 1e3, system: 'metric', denominators: [8, 10] },
    decimetre: { symbol: 'dm', factor: 0.1, system: 'metric' },
    centimetre: { symbol: 'cm', factor: 0.01, system: 'metric' },
    millimetre: { symbol: 'mm', factor: 1e-3, system: 'metric', denominators: [10, 100, 1000] },
    micrometre: { symbol: 'µm', factor: 1e-6, system: 'metric', aliases: ['micron'] },
    nanometre: { symbol: 'nm', factor: 1e-9, system: 'metric' },
    picometre: { symbol: 'pm', factor: 1e-12, system: 'metric' },
    angstrom: { symbol: 'Å', factor: 1e-10, system: 'metric' },
    inch: { symbol: 'in', factor: INCH, system: 'imperial', mark: '″', denominators: [20, 50, 100, 1000, 10_000] },
    foot: { symbol: 'ft', factor: FOOT, system: 'imperial', mark: '′', minor: 'inch' },
    yard: { symbol: 'yd', factor: YARD, system: 'imperial' },
    mile: { symbol: 'mi', factor: MILE, system: 'imperial' },
    thou: { symbol: 'thou', factor: [1e-3, INCH], system: 'imperial', aliases: ['mil'], plural: 'thou', counterparts: ['millimetre'], series: 'fine' },
    point: { symbol: 'pt', factor: INCH, per: 72, series: 'fine' },
    fathom: { symbol: 'ftm', factor: [6, FOOT], system: 'imperial', series: 'survey' },
    rod: { symbol: 'rd', factor: [16.5, FOOT], system: 'imperial', series: 'survey' },
    chain: { symbol: 'ch', factor: [66, FOOT], system: 'imperial', series: 'survey' },
    furlong: { symbol: 'fur', factor: [660, FOOT], system: 'imperial', series: 'survey' },
    footUS: { symbol: 'ftUS', factor: SURVEY_FOOT, system: 'us', name: 'US survey foot', series: 'survey' },
    mileUS: { symbol: 'miUS', factor: [5280, SURVEY_FOOT], system: 'us', name: 'US survey mile', series: 'survey' },
    nauticalMile: { symbol: 'nmi', factor: NAUTICAL_MILE, aliases: ['NM'] },
    mileScandinavian: { symbol: 'smi', factor: 1e4, system: 'metric', name: 'Scandinavian mile' },
    astronomicalUnit: { symbol: 'au', factor: 149597870700, series: 'space' },
    lightYear: { symbol: 'ly', factor: [SPEED_OF_LIGHT, YEAR], series: 'space' },
    parsec: { symbol: 'pc', factor: 648000, per: PI, of: 'astronomicalUnit', series: 'space' },
  },
})
export type Length = View<UnitOf<typeof Length>>
