import { SQUARE_FOOT, SQUARE_INCH } from './constants.js'
import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'

/**
 * A section's second moment of area, or area moment of inertia.
 * @example
 * new SecondMomentOfArea(8000, 'quarticCentimetre').quarticInch
 */
export const SecondMomentOfArea = /* @__PURE__ */ defineQuantity({
  id: 'secondMomentOfArea',
  dimension: { length: 4 },
  units: {
    quarticCentimetre: { symbol: 'cm⁴', factor: 1e-8, system: 'metric', counterparts: ['quarticInch'] },
    quarticMillimetre: { symbol: 'mm⁴', factor: 1e-12, system: 'metric', counterparts: ['quarticInch'] },
    quarticMetre: { symbol: 'm⁴', system: 'metric', counterparts: ['quarticFoot'] },
    quarticInch: { symbol: 'in⁴', factor: [SQUARE_INCH, SQUARE_INCH], system: 'imperial', counterparts: ['quarticCentimetre'] },
    quarticFoot: { symbol: 'ft⁴', factor: [SQUARE_FOOT, SQUARE_FOOT], system: 'imperial', counterparts: ['quarticMetre'] },
  },
})
export type SecondMomentOfArea = View<UnitOf<typeof SecondMomentOfArea>>
