import { DENSITY } from '../kinds/density.js'
import { MASS } from '../kinds/mass.js'
import { TEMPERATURE } from '../kinds/temperature.js'
import { VOLUME } from '../kinds/volume.js'
import { createTable } from '../units/table.js'

// Tables with no classes, so that recipes ship no views.
export const masses = /* @__PURE__ */ createTable(MASS)
export const volumes = /* @__PURE__ */ createTable(VOLUME)
export const densities = /* @__PURE__ */ createTable(DENSITY)
export const temperatures = /* @__PURE__ */ createTable(TEMPERATURE)
