import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'

/**
 * The moles of any substance in a volume. To convert it to a mass, use `defineConcentration`.
 * @example
 * new MolarConcentration(0.09, 'millimolePerLitre').micromolePerLitre // 90
 */
export const MolarConcentration = /* @__PURE__ */ defineQuantity({
  id: 'molarConcentration',
  dimension: { amount: 1, length: -3 },
  minimum: 0,
  units: {
    millimolePerLitre: { symbol: 'mmol/L', aliases: ['mM'] },
    molePerLitre: { symbol: 'mol/L', factor: 1e3, aliases: ['M'] },
    micromolePerLitre: { symbol: 'µmol/L', factor: 1e-3, aliases: ['µM'] },
    nanomolePerLitre: { symbol: 'nmol/L', factor: 1e-6, aliases: ['nM'] },
    picomolePerLitre: { symbol: 'pmol/L', factor: 1e-9, aliases: ['pM'] },
  },
})
export type MolarConcentration = View<UnitOf<typeof MolarConcentration>>
