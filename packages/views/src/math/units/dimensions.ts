import type { DimensionMap } from './compound.js'

export const toDimension = (exponents: Readonly<Record<string, number>>): DimensionMap =>
  new Map(Object.entries(exponents))

export const AREA = /* @__PURE__ */ toDimension({ length: 2 })
export const FLOW = /* @__PURE__ */ toDimension({ length: 3, time: -1 })
export const FREQUENCY = /* @__PURE__ */ toDimension({ time: -1 })
export const ANGULAR_SPEED = /* @__PURE__ */ toDimension({ time: -1, angle: 1 })
export const TEMPERATURE = /* @__PURE__ */ toDimension({ temperature: 1 })
export const LINE_LOAD = /* @__PURE__ */ toDimension({ mass: 1, time: -2 })
export const PRESSURE = /* @__PURE__ */ toDimension({ mass: 1, length: -1, time: -2 })
export const ENERGY = /* @__PURE__ */ toDimension({ mass: 1, length: 2, time: -2 })
export const MOLES_PER_VOLUME = /* @__PURE__ */ toDimension({ amount: 1, length: -3 })

/** Gauge pressure is its own dimension, so that it never converts to an absolute pressure by accident. */
export const GAUGE = /* @__PURE__ */ toDimension({ gaugePressure: 1 })
