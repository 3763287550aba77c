import { defineHeadlessGroup, type HeadlessGroupDefinition } from '../group/headless.js'
import { RANGE } from './shape.js'

/** `useQuantityRangeInput`. */
export const HEADLESS_RANGE_INPUT: HeadlessGroupDefinition = /* @__PURE__ */ defineHeadlessGroup(RANGE)
