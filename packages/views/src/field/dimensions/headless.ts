import { defineHeadlessGroup, type HeadlessGroupDefinition } from '../group/headless.js'
import { DIMENSIONS } from './shape.js'

/** `useDimensionsInput`. */
export const HEADLESS_DIMENSIONS_INPUT: HeadlessGroupDefinition =
  /* @__PURE__ */ defineHeadlessGroup(DIMENSIONS)
