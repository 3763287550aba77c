import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'

/**
 * The mass of any substance in a volume. To convert it to moles, use `defineConcentration`.
 * @example
 * new MassConcentration(13.5, 'gramPerDecilitre').gramPerLitre // 135
 */
export const MassConcentration = /* @__PURE__ */ defineQuantity({
  id: 'massConcentration',
  dimension: { mass: 1, length: -3 },
  minimum: 0,
  units: {
    gramPerLitre: { symbol: 'g/L' },
    gramPerDecilitre: { symbol: 'g/dL', factor: 10, aliases: ['g%', 'gm/dL', 'g/100 mL'] },
    milligramPerMillilitre: { symbol: 'mg/mL' },
    milligramPerDecilitre: { symbol: 'mg/dL', factor: 0.01, aliases: ['mg%', 'mg/100 mL'] },
    milligramPerLitre: { symbol: 'mg/L', factor: 1e-3 },
    microgramPerMillilitre: { symbol: 'µg/mL', factor: 1e-3, aliases: ['mcg/mL'] },
    microgramPerDecilitre: { symbol: 'µg/dL', factor: 1e-5, aliases: ['mcg/dL'] },
    microgramPerLitre: { symbol: 'µg/L', factor: 1e-6, aliases: ['mcg/L'] },
    nanogramPerMillilitre: { symbol: 'ng/mL', factor: 1e-6 },
    nanogramPerDecilitre: { symbol: 'ng/dL', factor: 1e-8 },
    nanogramPerLitre: { symbol: 'ng/L', factor: 1e-9 },
    picogramPerMillilitre: { symbol: 'pg/mL', factor: 1e-9 },
  },
})
export type MassConcentration = View<UnitOf<typeof MassConcentration>>
