import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { CUBIC_FOOT, CUBIC_INCH, GALLON_UK, GALLON_US, OUNCE, POUND, SLUG } from './constants.js'

/**
 * Mass per volume. Specific gravity is taken against water at 1,000 kg/m³.
 * @example
 * new Density(2, 'kilogramPerCubicMetre').specificGravity
 */
export const Density = /* @__PURE__ */ defineQuantity({
  id: 'density',
  dimension: { mass: 1, length: -3 },
  isMetricInBritain: true,
  everyday: ['kilogramPerCubicMetre', 'gramPerCubicCentimetre', 'poundPerCubicFoot', 'poundPerGallonUS', 'specificGravity'],
  units: {
    kilogramPerCubicMetre: { symbol: 'kg/m³', system: 'metric' },
    gramPerCubicCentimetre: { symbol: 'g/cm³', factor: 1e3, system: 'metric', aliases: ['g/cc'], series: 'laboratory', counterparts: ['gramPerCubicCentimetre'] },
    gramPerMillilitre: { symbol: 'g/mL', factor: 1e3, system: 'metric', series: 'laboratory', counterparts: ['gramPerMillilitre'] },
    kilogramPerLitre: { symbol: 'kg/L', factor: 1e3, system: 'metric', counterparts: ['poundPerGallonUS', 'poundPerGallonUK'], series: 'bulk' },
    tonnePerCubicMetre: { symbol: 't/m³', factor: 1e3, system: 'metric', counterparts: ['poundPerCubicFoot'], series: 'bulk' },
    gramPerLitre: { symbol: 'g/L', system: 'metric', counterparts: ['gramPerLitre'], series: 'solution' },
    milligramPerLitre: { symbol: 'mg/L', factor: 1e-3, system: 'metric', counterparts: ['milligramPerLitre'], series: 'solution' },
    specificGravity: { symbol: 'SG', factor: 1e3, plural: 'specific gravity', aliases: ['sp gr', 'relative density'] },
    poundPerCubicFoot: { symbol: 'lb/ft³', factor: POUND, per: CUBIC_FOOT, system: 'imperial', aliases: ['pcf', 'lbs/ft³'] },
    poundPerCubicInch: { symbol: 'lb/in³', factor: POUND, per: CUBIC_INCH, system: 'imperial', aliases: ['lbs/in³'], series: 'bulk' },
    poundPerCubicYard: { symbol: 'lb/yd³', factor: POUND, per: [27, CUBIC_FOOT], system: 'imperial', series: 'bulk' },
    ouncePerCubicInch: { symbol: 'oz/in³', factor: OUNCE, per: CUBIC_INCH, system: 'imperial', series: 'bulk' },
    poundPerGallonUS: { symbol: 'lb/gal', factor: POUND, per: GALLON_US, system: 'us', variant: 'US', aliases: ['ppg', 'lbs/gal'], series: 'drilling' },
    poundPerGallonUK: { symbol: 'lb/gal', factor: POUND, per: GALLON_UK, system: 'uk', variant: 'UK', aliases: ['ppg', 'lbs/gal'], series: 'bulk' },
    slugPerCubicFoot: { symbol: 'slug/ft³', factor: SLUG, per: CUBIC_FOOT, system: 'imperial' },
  },
})
export type Density = View<UnitOf<typeof Density>>
