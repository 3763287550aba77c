import { defineGroup, type GroupDefinition } from '../group/index.js'
import { RANGE } from './shape.js'

/** `QuantityRangeInput`. */
export const RANGE_INPUT: GroupDefinition = /* @__PURE__ */ defineGroup(RANGE, ['labels', 'minGap'])
