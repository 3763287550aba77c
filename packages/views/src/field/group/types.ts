import type { UnitTable } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import type { RangeOrder, FieldContext } from '../core/input-format.js'
import type { AnyFieldProps, FieldHandle, FieldValue, GivenValue, Limit, RefusedText } from '../types.js'

/** The props of a field that a group has in another form, or not at all. */
export type NotForGroups = 'view' | 'value' | 'defaultValue' | 'onChange' | 'onCommit' | 'preview' | 'stepper'

/** The model of `DimensionsInput`, and the names of its boxes. */
export interface DimensionsModel<U extends string, ModelUnit, Given extends string, Keep> {
  /** An array of quantities or `modelUnit` numbers, with a box for each. A blank box is `null`. */
  readonly value?: readonly GivenValue<U, ModelUnit, Given>[] | null
  /**
   * The value that a group with no model starts from, and that a form's reset restores.
   * @default the first value
   */
  readonly defaultValue?: readonly GivenValue<U, ModelUnit, Given>[] | null
  /**
   * The names of the boxes. A language pack translates the default ones.
   * @default ['Length', 'Width', 'Height']
   */
  readonly labels?: readonly string[]
  /**
   * Called when a box changes. A blank box is `null`. If the model was `null`, it becomes `null` again when all the
   * boxes are blank.
   */
  readonly onChange?: (value: NoInfer<(FieldValue<U, ModelUnit> | RefusedText<Keep>)[] | null>) => void
  /** Called once for each change that is committed by leaving the group, Enter or a step. */
  readonly onCommit?: (value: NoInfer<FieldValue<U, ModelUnit>[] | null>) => void
}

export type Pair<End> = [low: End, high: End]

/** The model of `QuantityRangeInput` and `QuantityRangeSlider`, and the names of its ends. */
export interface RangeModel<U extends string, ModelUnit, Given extends string, Keep> {
  /** `[low, high]`, as quantities or `modelUnit` numbers. An open end is `null`. */
  readonly value?: readonly GivenValue<U, ModelUnit, Given>[] | null
  /**
   * The value that a range with no model starts from, and that a form's reset restores.
   * @default the first value
   */
  readonly defaultValue?: readonly GivenValue<U, ModelUnit, Given>[] | null
  /**
   * The names of the two ends. A language pack translates the default ones.
   * @default ['Minimum', 'Maximum']
   */
  readonly labels?: readonly string[]
  /** The least distance between the ends, such as `'5 cm'`. It is a difference, so `'5 °C'` is 9 °F. */
  readonly minGap?: Limit<U, ModelUnit, Given>
  /** Fires when either end changes, always with a pair. */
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

/** One way to split a text into several amounts. */
export interface Split {
  /** The text of each amount, in the order in which they are written. */
  readonly texts: readonly string[]
  /** For each box, the index of its text, or `null` for an open end. The written order, if left out. */
  readonly order?: readonly (number | null)[]
}

/** What differs between dimensions and a range. */
export interface GroupShape {
  /** The number of boxes, given the length of the model. */
  size(inModel: number, settings: AnyFieldProps): number
  names(settings: AnyFieldProps): readonly string[]
  /** Every way to split a text into several amounts. */
  splits(text: string, context: FieldContext): readonly Split[]
  /** The two lists of a text that gives its amounts twice. */
  restatements?(text: string): readonly [string, string] | undefined
  readonly order?: RangeOrder
  /** Throws if a prop that only this shape takes is not valid. */
  checkProps?(table: UnitTable, props: AnyFieldProps): unknown
}
