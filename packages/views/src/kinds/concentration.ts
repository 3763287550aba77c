import { throwExpected } from '../units/throw-expected.js'
import type { UnitDefinition } from '../units/types.js'
import { defineQuantity } from '../view/define-quantity.js'
import type { Kind, UnitOf, View } from '../view/types.js'
import { BLOOD_GLUCOSE_BY_REGION } from './regions.generated.js'

type CommonUnit = 'milligramPerDecilitre' | 'milligramPerLitre' | 'gramPerLitre' | 'millimolePerLitre' | 'micromolePerLitre'
type FurtherUnit =
  'gramPerDecilitre' | 'microgramPerDecilitre' | 'microgramPerLitre' | 'nanogramPerMillilitre' | 'nanogramPerDecilitre' | 'picogramPerMillilitre' | 'nanomolePerLitre' | 'picomolePerLitre'

type Concentration<U extends string> = Kind<U, { readonly mass: 1; readonly length: -3 }>

function concentrationWith<U extends string = never>(id: string, molarMass: number, further?: Record<U, UnitDefinition>): Concentration<CommonUnit | U> {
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
      ...further,
    } as Record<CommonUnit | U, UnitDefinition>,
  })
}

/**
 * The concentration of one substance, by mass or by moles. `molarMass` is in grams per mole.
 * @example
 * const Cholesterol = defineConcentration('cholesterol', 386.65)
 */
export function defineConcentration(id: string, molarMass: number): Concentration<CommonUnit | FurtherUnit> {
  if (!(Number.isFinite(molarMass) && molarMass > 0)) throwExpected('a molar mass above zero', molarMass)
  return concentrationWith<FurtherUnit>(id, molarMass, {
    gramPerDecilitre: { symbol: 'g/dL', factor: 10 },
    microgramPerDecilitre: { symbol: 'µg/dL', factor: 1e-5, aliases: ['mcg/dL'] },
    microgramPerLitre: { symbol: 'µg/L', factor: 1e-6, aliases: ['mcg/L'] },
    nanogramPerMillilitre: { symbol: 'ng/mL', factor: 1e-6 },
    nanogramPerDecilitre: { symbol: 'ng/dL', factor: 1e-8 },
    picogramPerMillilitre: { symbol: 'pg/mL', factor: 1e-9 },
    nanomolePerLitre: { symbol: 'nmol/L', factor: molarMass, per: 1e9, molesPerCubicMetre: 1e-6, aliases: ['nM'] },
    picomolePerLitre: { symbol: 'pmol/L', factor: molarMass, per: 1e12, molesPerCubicMetre: 1e-9, aliases: ['pM'] },
  })
}

/**
 * Glucose in blood. Its molar mass is 180.156 g/mol, so 1 mmol/L is 18.0156 mg/dL.
 * @example
 * new BloodGlucose(5.5, 'millimolePerLitre').milligramPerDecilitre // 99.0858
 */
export const BloodGlucose = /* @__PURE__ */ concentrationWith('bloodGlucose', 180.156)
export type BloodGlucose = View<UnitOf<typeof BloodGlucose>>
