import type { VariantField } from '../field-of.js'
import type { Host } from '../host.js'
import type { AnyFieldProps } from '../types.js'
import { describeGroup, type GroupState } from './describe-group.js'
import { DIMENSIONS } from './dimensions.js'
import { createGroupField } from './group-field.js'
import { RANGE } from './range.js'
import { tieGroup } from './tie-group.js'
import type { Shape } from './types.js'

const createBoxes = (shape: Shape, props: AnyFieldProps, host: Host): VariantField<GroupState> =>
  createGroupField(
    {
      shape,
      tie: (first, controller) => tieGroup(shape, first, controller),
      describe: (editor, settings) => describeGroup(shape, editor, settings),
    },
    props,
    host,
  )

/** The behaviour of `DimensionsInput`. Attach it to the first box. */
export const createDimensionsField = (props: AnyFieldProps, host: Host = {}): VariantField<GroupState> =>
  createBoxes(DIMENSIONS, props, host)

/** The behaviour of `QuantityRangeInput`. Attach it to the first box. */
export const createRangeField = (props: AnyFieldProps, host: Host = {}): VariantField<GroupState> =>
  createBoxes(RANGE, props, host)
