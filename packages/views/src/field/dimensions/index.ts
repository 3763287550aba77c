import { defineGroup, type GroupDefinition } from '../group/index.js'
import { DIMENSIONS } from './shape.js'

/** `DimensionsInput`. */
export const DIMENSIONS_INPUT: GroupDefinition = /* @__PURE__ */ defineGroup(DIMENSIONS, ['labels'])
