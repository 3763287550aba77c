import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { BTU, CALORIE_IT, ELEMENTARY_CHARGE, FOOT, HORSEPOWER, HOUR, POUND_FORCE } from './constants.js'
import { caseTwin } from './ambiguous-spellings.js'

/** Words for "calorie" that are recognised without a language pack. */
const CALORIES =
  /* @__PURE__ */ 'cals calo calor caloria calorias caloría calorías calorieën kal kalori kaloria kalorie kalorien kalorier kalorii кал калории калорий θερμίδες カロリー 칼로리 卡 卡路里'.split(' ')

/**
 * Energy. The calorie is the thermochemical one, and the BTU the International Table one.
 * @example
 * new Energy(2, 'joule').britishThermalUnit
 */
export const Energy = /* @__PURE__ */ defineQuantity({
  id: 'energy',
  dimension: { mass: 1, length: 2, time: -2 },
  everyday: ['joule', 'kilojoule', 'megajoule', 'gigajoule', 'wattHour', 'kilowattHour', 'megawattHour', 'kilocalorie', 'britishThermalUnit'],
  ambiguousSpellings: [
    /* @__PURE__ */ caseTwin(['MJ'], 'millijoule', 'mJ'),
    // On a food label, "calorie" means kilocalorie.
    { wordFor: 'calorie', spellings: CALORIES, isAnyCase: true, means: 'kilocalorie', fields: ['kilocalorie', 'kilojoule'], otherwise: 'everyday' },
    { wordFor: 'calorie', means: 'kilocalorie', otherwise: 'formal' },
    { spellings: ['mWh'], means: 'megawattHour', fields: ['kilowattHour', 'megawattHour', 'gigawattHour'] },
  ],
  units: {
    joule: { symbol: 'J', aliases: ['W s'] },
    millijoule: { symbol: 'mJ', factor: 1e-3 },
    kilojoule: { symbol: 'kJ', factor: 1e3 },
    megajoule: { symbol: 'MJ', factor: 1e6 },
    gigajoule: { symbol: 'GJ', factor: 1e9 },
    wattHour: { symbol: 'Wh', factor: HOUR, series: 'electric' },
    milliwattHour: { symbol: 'mWh', factor: [1e-3, HOUR], series: 'electric' },
    kilowattHour: { symbol: 'kWh', factor: [1e3, HOUR], series: 'electric', aliases: ['kW hr', 'kwh', 'KWH', 'KWh'] },
    megawattHour: { symbol: 'MWh', factor: [1e6, HOUR], series: 'electric' },
    gigawattHour: { symbol: 'GWh', factor: [1e9, HOUR], series: 'electric' },
    calorie: { symbol: 'cal', factor: 4.184, series: 'food' },
    kilocalorie: { symbol: 'kcal', factor: 1e3, of: 'calorie', series: 'food', aliases: ['Cal', 'Calorie', 'Calories', 'food calorie'] },
    calorieIT: { symbol: 'cal IT', factor: CALORIE_IT, name: 'IT calorie', series: 'food' },
    britishThermalUnit: { symbol: 'BTU', factor: BTU, system: 'imperial', name: 'British thermal unit', aliases: ['Btu'] },
    millionBritishThermalUnit: { symbol: 'MMBTU', factor: [1e6, BTU], system: 'imperial', name: 'million BTU', plural: 'million BTU', series: 'gas' },
    therm: { symbol: 'thm', factor: [1e5, BTU], system: 'imperial', series: 'gas' },
    thermUS: { symbol: 'US thm', factor: 105480400, system: 'us', name: 'US therm', series: 'gas' },
    footPound: { symbol: 'ft·lbf', factor: [FOOT, POUND_FORCE], system: 'imperial', aliases: ['ft lb'], plural: 'foot pounds', counterparts: ['joule'], series: 'work' },
    horsepowerHour: { symbol: 'hp·h', factor: [HORSEPOWER, HOUR], system: 'imperial', counterparts: ['kilowattHour'], series: 'work' },
    erg: { symbol: 'erg', factor: 1e-7, series: 'work' },
    electronvolt: { symbol: 'eV', factor: ELEMENTARY_CHARGE, series: 'particle' },
  },
})
export type Energy = View<UnitOf<typeof Energy>>
