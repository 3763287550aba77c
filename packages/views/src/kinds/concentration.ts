import { mistake } from '../units/mistake.js'
import { defineQuantity } from '../view/define-quantity.js'
import type { Kind, UnitOf, View } from '../view/types.js'
import { BLOOD_GLUCOSE_BY_REGION } from './regions.generated.js'

type ConcentrationUnit = 'milligramPerDecilitre' | 'milligramPerLitre' | 'gramPerLitre' | 'millimolePerLitre' | 'micromolePerLitre'

/**
 * The concentration of one substance, by mass or by moles. `molarMass` is in grams per mole.
 * @example
 * const Cholesterol = defineConcentration('cholesterol', 386.65)
 */
export function defineConcentration(id: string, molarMass: number): Kind<ConcentrationUnit, { readonly mass: 1; readonly length: -3 }> {
  if (!(Number.isFinite(molarMass) && molarMass > 0)) mistake('a molar mass above zero', molarMass)
  return defineQuantity({
    id,
    dimension: { mass: 1, length: -3 },
    minimum: 0,
    regions: id === 'bloodGlucose' ? BLOOD_GLUCOSE_BY_REGION : undefined,
    everyday: ['milligramPerDecilitre', 'millimolePerLitre'],
    units: {
      milligramPerDecilitre: { symbol: 'mg/dL', factor: 0.01, system: 'us', aliases: ['mg%', 'mg/100 mL'], counterparts: ['millimolePerLitre'] },
      milligramPerLitre: { symbol: 'mg/L', factor: 1e-3 },
      gramPerLitre: { symbol: 'g/L' },
      millimolePerLitre: { symbol: 'mmol/L', factor: molarMass, per: 1e3, molesPerCubicMetre: 1, system: 'metric', aliases: ['mmol', 'mM'], counterparts: ['milligramPerDecilitre'] },
      micromolePerLitre: { symbol: 'µmol/L', factor: molarMass, per: 1e6, molesPerCubicMetre: 1e-3, system: 'metric', aliases: ['µM'], counterparts: ['milligramPerDecilitre'] },
    },
  })
}

/**
 * Glucose in blood. Its molar mass is 180.156 g/mol, so 1 mmol/L is 18.0156 mg/dL.
 * @example
 * new BloodGlucose(5.5, 'millimolePerLitre').milligramPerDecilitre // 99.0858
 */
export const BloodGlucose = /* @__PURE__ */ defineConcentration('bloodGlucose', 180.156)
export type BloodGlucose = View<UnitOf<typeof BloodGlucose>>
