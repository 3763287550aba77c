import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { FOOT, GRAVITY, INCH, OUNCE, POUND_FORCE } from './constants.js'
import { withoutEngineSpeed } from './shorthands.js'

/**
 * Torque.
 * @example
 * new Torque(2, 'newtonMetre').poundForceFoot
 */
export const Torque = /* @__PURE__ */ defineQuantity({
  id: 'torque',
  dimension: { mass: 1, length: 2, time: -2 },
  shorthand: withoutEngineSpeed,
  everyday: ['newtonMetre', 'kilonewtonMetre', 'poundForceInch', 'poundForceFoot'],
  units: {
    newtonMetre: { symbol: 'N·m', system: 'metric', inBritain: 'newtonMetre' },
    kilonewtonMetre: { symbol: 'kN·m', factor: 1e3, system: 'metric', counterparts: ['kipFoot'], inBritain: 'kilonewtonMetre' },
    newtonCentimetre: { symbol: 'N·cm', factor: 0.01, system: 'metric' },
    newtonMillimetre: { symbol: 'N·mm', factor: 1e-3, system: 'metric', counterparts: ['poundForceInch'], inBritain: 'newtonMillimetre' },
    kilogramForceMetre: { symbol: 'kgf·m', factor: GRAVITY, system: 'metric', aliases: ['kg m', 'm kg', 'm kgf', 'kp m'], series: 'weight' },
    kilogramForceCentimetre: { symbol: 'kgf·cm', factor: [0.01, GRAVITY], system: 'metric', aliases: ['kg cm'], series: 'weight' },
    poundForceFoot: { symbol: 'lbf·ft', factor: [POUND_FORCE, FOOT], system: 'imperial', name: 'pound-foot', aliases: ['lb ft', 'lbs ft', 'ft lb', 'ft lbf', 'foot-pound', 'ft/lb', 'lb/ft'] },
    poundForceInch: { symbol: 'lbf·in', factor: [POUND_FORCE, INCH], system: 'imperial', name: 'pound-inch', aliases: ['lb in', 'lbs in', 'in lb', 'in lbf', 'inch-pound', 'in/lb'] },
    ounceForceInch: {
      symbol: 'ozf·in',
      factor: [OUNCE, GRAVITY, INCH],
      system: 'imperial',
      name: 'ounce-inch',
      aliases: ['oz in', 'in oz', 'inch-ounce'],
      counterparts: ['newtonCentimetre'],
      series: 'weight',
    },
    kipFoot: { symbol: 'kip·ft', factor: [1e3, POUND_FORCE, FOOT], system: 'imperial', aliases: ['ft kip'] },
  },
})
export type Torque = View<UnitOf<typeof Torque>>
