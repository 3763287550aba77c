import type { Quantity } from '../../units/types.js'
import type { Order, FieldContext } from '../core/input-format.js'
import type { AnyFieldProps, FieldHandle, FieldValue, GivenValue, Limit, RefusedText } from '../types.js'

/** The props of a field that a group has in another form, or not at all. */
export type NotForGroups = 'view' | 'value' | 'defaultValue' | 'onChange' | 'onCommit' | 'preview' | 'stepper'

/** The model of `DimensionsInput`, and the names of its boxes. */
export interface DimensionsModel<U extends string, ModelUnit, Given extends string, Keep> {
  /** One entry for each box. `null` has a box for each of the `labels`, or three. */
  readonly value?: readonly GivenValue<U, ModelUnit, Given>[] | null
  /** The value to start from and to reset to. The first `value`, if left out. */
  readonly defaultValue?: readonly GivenValue<U, ModelUnit, Given>[] | null
  /** "Length", "Width" and "Height" in the locale's language, if left out. */
  readonly labels?: readonly string[]
  /** A blank box is `null`. A model that was `null` is so again when all the boxes are blank. */
  readonly onChange?: (value: NoInfer<(FieldValue<U, ModelUnit> | RefusedText<Keep>)[] | null>) => void
  /** Called once for each change that is committed by leaving the group, Enter or a step. */
  readonly onCommit?: (value: NoInfer<FieldValue<U, ModelUnit>[] | null>) => void
}

export type Pair<End> = [low: End, high: End]

/** The model of `QuantityRangeInput` and `QuantityRangeSlider`, and the names of its ends. */
export interface RangeModel<U extends string, ModelUnit, Given extends string, Keep> {
  /** `[low, high]`. An open end is `null`. */
  readonly value?: readonly GivenValue<U, ModelUnit, Given>[] | null
  /** The value to start from and to reset to. The first `value`, if left out. */
  readonly defaultValue?: readonly GivenValue<U, ModelUnit, Given>[] | null
  /** "Minimum" and "Maximum" in the locale's language, if left out. */
  readonly labels?: readonly string[]
  /** The least distance between the ends, such as `'5 cm'`. It is a difference, so `'5 °C'` is 9 °F. */
  readonly minGap?: Limit<U, ModelUnit, Given>
  readonly onChange?: (value: NoInfer<Pair<FieldValue<U, ModelUnit> | RefusedText<Keep>>>) => void
  /** Called once for each change that is committed by leaving the group, Enter, a step or the end of a drag. */
  readonly onCommit?: (value: NoInfer<Pair<FieldValue<U, ModelUnit>>>) => void
}

/**
 * What a script can do with a group of amounts.
 * @example
 * const clear = (group: GroupHandle) => group.setAmount(null)
 */
export interface GroupHandle extends Omit<FieldHandle, 'setAmount'> {
  /** An amount for each box, as if they had been typed and committed. */
  readonly setAmount: (amounts: readonly (Quantity | null)[] | null) => void
}

/** The props as a group's own code sees them. `value` and `defaultValue` are arrays, and a model of `null` is an empty one. */
export interface GroupSettings extends AnyFieldProps {
  readonly labels?: readonly string[]
}

/** One way to read text as a list. */
export interface Cut {
  /** The text of each amount, in the order in which they are written. */
  readonly texts: readonly string[]
  /** For each box, the index of its text, or `null` for an open end. The written order, if left out. */
  readonly order?: readonly (number | null)[]
}

/** What sets one sort of group apart from another. */
export interface Shape {
  /** How many amounts it has, given how many the model has. */
  size(inModel: number, settings: GroupSettings): number
  names(settings: GroupSettings): readonly string[]
  /** Each way in which text could be cut into several amounts. */
  cuts(text: string, place: FieldContext): readonly Cut[]
  /** The two lists of a text that gives its amounts twice. */
  restatements?(text: string): readonly [string, string] | undefined
  readonly order?: Order
}
