import type { GroupHandle, Quantity } from '@unitfield/views'
import type { GivenValue, Pair, RefusedText } from '@unitfield/views/internal'
import type { Emitted, ModelTypes } from './field-base.js'

interface GroupTypes<U extends string, ModelUnit, Given extends string> extends ModelTypes {
  readonly given: readonly GivenValue<U, ModelUnit, Given>[] | null
  readonly amount: readonly (Quantity | null)[] | null
  readonly handle: GroupHandle
  readonly limit: readonly unknown[]
}

export interface DimensionsTypes<U extends string, ModelUnit, Given extends string, Keep> extends GroupTypes<
  U,
  ModelUnit,
  Given
> {
  readonly changed: (Emitted<U, ModelUnit> | RefusedText<Keep>)[] | null
  readonly committed: Emitted<U, ModelUnit>[] | null
}

export interface RangeTypes<U extends string, ModelUnit, Given extends string, Keep> extends GroupTypes<
  U,
  ModelUnit,
  Given
> {
  readonly changed: Pair<Emitted<U, ModelUnit> | RefusedText<Keep>>
  readonly committed: Pair<Emitted<U, ModelUnit>>
}
