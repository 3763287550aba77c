import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { ACRE, BARREL, CUBIC_FOOT, CUBIC_INCH, FOOT, GALLON_UK, GALLON_US, LITRE, MILE } from './constants.js'
import { readLabel } from './food-label.js'

const TABLESPOON = ['T', 'tb', 'tbs', 'tbl', 'tblsp', 'tbspn']
const TEASPOON = ['t', 'tspn']

/**
 * Volume.
 * @example
 * new Volume(2, 'litre').gallonUK
 */
export const Volume = /* @__PURE__ */ defineQuantity({
  id: 'volume',
  dimension: { length: 3 },
  readWords: readLabel,
  everyday: ['millilitre', 'litre', 'cubicMetre', 'teaspoonUS', 'tablespoonUS', 'fluidOunceUS', 'cupUS', 'quartUS', 'gallonUS', 'fluidOunceUK', 'pintUK', 'gallonUK'],
  ambiguousSpellings: [
    { spellings: ['fl', 'Fl', 'FL'], alsoMeans: 'fl oz', exceptFields: ['femtolitre'] },
    { spellings: ['ML'], alsoMeans: '1000 m³', fields: ['cubicMetre', 'acreFoot'] },
    // Product labels often print `mL` in capitals.
    { spellings: ['ML', 'MLs'], means: 'millilitre', otherwise: 'everyday' },
    { spellings: ['c', 'C'], alsoMeans: 'cuillère, cucharada', fields: 'any', locales: ['fr', 'es', 'pt', 'it'] },
  ],
  units: {
    litre: { symbol: 'L', factor: LITRE, system: 'metric', aliases: ['l', 'ltr', 'lt'], counterparts: ['gallonUS', 'gallonUK'], inBritain: 'litre', denominators: [3, 8, 10, 16] },
    hectolitre: { symbol: 'hL', factor: [100, LITRE], system: 'metric', inBritain: 'hectolitre' },
    decilitre: { symbol: 'dL', factor: [0.1, LITRE], system: 'metric', inBritain: 'decilitre' },
    centilitre: { symbol: 'cL', factor: [0.01, LITRE], system: 'metric', counterparts: ['fluidOunceUS', 'fluidOunceUK'], inBritain: 'centilitre' },
    millilitre: { symbol: 'mL', factor: [1e-3, LITRE], system: 'metric', counterparts: ['fluidOunceUS', 'fluidOunceUK'], inBritain: 'millilitre' },
    microlitre: { symbol: 'µL', factor: [1e-6, LITRE], system: 'metric', aliases: ['mcL'] },
    femtolitre: { symbol: 'fL', factor: [1e-15, LITRE], system: 'metric', counterparts: ['femtolitre'] },
    cubicMetre: { symbol: 'm³', system: 'metric', aliases: ['cbm'], counterparts: ['cubicFoot'], inBritain: 'cubicMetre' },
    cubicKilometre: { symbol: 'km³', factor: 1e9, system: 'metric', counterparts: ['cubicMile'] },
    cubicDecimetre: { symbol: 'dm³', factor: 1e-3, system: 'metric', inBritain: 'cubicDecimetre' },
    cubicCentimetre: { symbol: 'cm³', factor: 1e-6, system: 'metric', aliases: ['cc', 'ccm'], counterparts: ['cubicInch'], inBritain: 'cubicCentimetre', series: 'cubic' },
    cubicMillimetre: { symbol: 'mm³', factor: 1e-9, system: 'metric', counterparts: ['cubicMillimetre'], series: 'cubic' },
    cubicInch: { symbol: 'in³', factor: CUBIC_INCH, system: 'imperial', counterparts: ['cubicCentimetre'], series: 'cubic' },
    cubicFoot: { symbol: 'ft³', factor: CUBIC_FOOT, system: 'imperial', counterparts: ['cubicMetre'], series: 'cubic' },
    cubicYard: { symbol: 'yd³', factor: [27, CUBIC_FOOT], system: 'imperial', series: 'cubic' },
    cubicMile: { symbol: 'mi³', factor: [MILE, MILE, MILE], system: 'imperial', counterparts: ['cubicKilometre'], series: 'cubic' },
    acreFoot: { symbol: 'ac ft', factor: [ACRE, FOOT], system: 'us', counterparts: ['cubicMetre'], series: 'cubic' },
    gallonUS: { symbol: 'gal', factor: GALLON_US, system: 'us', variant: 'US', inBritain: 'litre' },
    quartUS: { symbol: 'qt', per: 4, of: 'gallonUS', system: 'us', variant: 'US', inBritain: 'litre' },
    pintUS: { symbol: 'pt', per: 2, of: 'quartUS', system: 'us', variant: 'US', counterparts: ['pintUK'] },
    cupUS: { symbol: 'cup', per: 2, of: 'pintUS', system: 'us', variant: 'US', aliases: ['c'], counterparts: ['millilitre', 'cupUS'], inBritain: 'millilitre', series: 'kitchen' },
    fluidOunceUS: { symbol: 'fl oz', per: 8, of: 'cupUS', system: 'us', variant: 'US', aliases: ['oz', 'ounce', 'fl ounce'] },
    tablespoonUS: {
      symbol: 'tbsp',
      per: 2,
      of: 'fluidOunceUS',
      system: 'us',
      variant: 'US',
      aliases: TABLESPOON,
      counterparts: ['millilitre', 'tablespoonUS'],
      series: 'kitchen',
      joinsMainSeries: true,
    },
    teaspoonUS: { symbol: 'tsp', per: 3, of: 'tablespoonUS', system: 'us', variant: 'US', aliases: TEASPOON, counterparts: ['millilitre', 'teaspoonUS'], series: 'kitchen', joinsMainSeries: true },
    fluidDram: { symbol: 'fl dr', per: 8, of: 'fluidOunceUS', system: 'us', aliases: ['dram'], counterparts: ['millilitre', 'fluidDram'] },
    jigger: { symbol: 'jigger', factor: 1.5, of: 'fluidOunceUS', system: 'us', counterparts: ['millilitre', 'fluidOunceUK'] },
    barrel: { symbol: 'bbl', factor: BARREL },
    bushel: { symbol: 'bu', factor: [2150.42, CUBIC_INCH], system: 'us', counterparts: ['litre', 'bushel'], series: 'grain' },
    gallonUK: { symbol: 'gal', factor: GALLON_UK, system: 'uk', variant: 'UK' },
    quartUK: { symbol: 'qt', per: 4, of: 'gallonUK', system: 'uk', variant: 'UK' },
    pintUK: { symbol: 'pt', per: 2, of: 'quartUK', system: 'uk', variant: 'UK', counterparts: ['pintUS'] },
    cupUK: { symbol: 'cup', per: 2, of: 'pintUK', system: 'uk', variant: 'UK', aliases: ['c'], counterparts: ['cupUS', 'millilitre'], series: 'kitchen' },
    fluidOunceUK: { symbol: 'fl oz', per: 20, of: 'pintUK', system: 'uk', variant: 'UK', aliases: ['oz', 'ounce', 'fl ounce'] },
    cupMetric: { symbol: 'cup', factor: 250, of: 'millilitre', system: 'metric', variant: 'Metric', aliases: ['c'], counterparts: ['cupUS', 'cupMetric'], series: 'kitchen' },
    tablespoonMetric: { symbol: 'tbsp', factor: 15, of: 'millilitre', system: 'metric', variant: 'Metric', aliases: TABLESPOON, counterparts: ['tablespoonUS', 'tablespoonMetric'], series: 'kitchen' },
    dessertspoon: { symbol: 'dsp', factor: 10, of: 'millilitre', system: 'metric', aliases: ['dessert spoon', 'dstspn'], counterparts: ['teaspoonUS', 'dessertspoon'], series: 'kitchen' },
    teaspoonMetric: { symbol: 'tsp', factor: 5, of: 'millilitre', system: 'metric', variant: 'Metric', aliases: TEASPOON, counterparts: ['teaspoonUS', 'teaspoonMetric'], series: 'kitchen' },
    tablespoonAU: { symbol: 'tbsp', factor: 20, of: 'millilitre', system: 'metric', variant: 'AU', aliases: TABLESPOON, counterparts: ['tablespoonUS', 'tablespoonAU'], series: 'kitchen' },
  },
})
export type Volume = View<UnitOf<typeof Volume>>
