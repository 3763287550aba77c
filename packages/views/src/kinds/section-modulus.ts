import { CUBIC_FOOT, CUBIC_INCH } from './constants.js'
import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'

/**
 * A section's elastic or plastic modulus. It has the dimension of a volume, but takes no litres.
 * @example
 * new SectionModulus(557, 'cubicCentimetre').cubicInch
 */
export const SectionModulus = /* @__PURE__ */ defineQuantity({
  id: 'sectionModulus',
  dimension: { length: 3 },
  units: {
    cubicCentimetre: { symbol: 'cm³', factor: 1e-6, system: 'metric', counterparts: ['cubicInch'] },
    cubicMillimetre: { symbol: 'mm³', factor: 1e-9, system: 'metric', counterparts: ['cubicInch'] },
    cubicMetre: { symbol: 'm³', system: 'metric', counterparts: ['cubicFoot'] },
    cubicInch: { symbol: 'in³', factor: CUBIC_INCH, system: 'imperial', counterparts: ['cubicCentimetre'] },
    cubicFoot: { symbol: 'ft³', factor: CUBIC_FOOT, system: 'imperial', counterparts: ['cubicMetre'] },
  },
})
export type SectionModulus = View<UnitOf<typeof SectionModulus>>
