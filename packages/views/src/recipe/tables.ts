import { Density } from '../kinds/density.js'
import { Mass } from '../kinds/mass.js'
import { Temperature } from '../kinds/temperature.js'
import { Volume } from '../kinds/volume.js'
import { tableOf } from '../units/kind.js'

export const masses = /* @__PURE__ */ tableOf(Mass)
export const volumes = /* @__PURE__ */ tableOf(Volume)
export const densities = /* @__PURE__ */ tableOf(Density)
export const temperatures = /* @__PURE__ */ tableOf(Temperature)
