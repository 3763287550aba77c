import type { DisplayUnit, FieldProps } from '@unitfield/views'
import type * as shared from '@unitfield/views/internal'
import type { Snippet } from 'svelte'
import type {
  HTMLAttributes,
  HTMLFieldsetAttributes,
  HTMLInputAttributes,
  HTMLSelectAttributes,
} from 'svelte/elements'
import type { WithAttributes } from './stores.js'

interface InputParts extends shared.QuantityInputLabels<string | Snippet> {
  /** Attributes for the outermost element. */
  readonly rootProps?: HTMLAttributes<HTMLDivElement>
}

/**
 * The props of `QuantityInput`, for a component that wraps it.
 * @example
 * const props: QuantityInputProps = { kind: Length, label: 'Height' }
 */
export type QuantityInputProps<
  U extends string = string,
  ModelUnit = undefined,
  Given extends string = U,
  Keep = false,
> = FieldProps<U, ModelUnit, Given, Keep> &
  InputParts &
  Omit<HTMLInputAttributes, keyof FieldProps | keyof InputParts | 'children'>

/**
 * The props of `QuantityPartsInput`, for a component that wraps it.
 * @example
 * const props: QuantityPartsInputProps = { kind: Length, unit: 'foot+inch', label: 'Height' }
 */
export type QuantityPartsInputProps<
  U extends string = string,
  ModelUnit = undefined,
  Given extends string = U,
  Keep = false,
> = WithAttributes<
  Omit<
    FieldProps<U, ModelUnit, Given, Keep> & shared.QuantityInputLabels<string | Snippet>,
    shared.NotForParts
  >,
  HTMLFieldsetAttributes
>

/**
 * The props of `QuantitySlider`, for a component that wraps it.
 * @example
 * const props: QuantitySliderProps = { kind: Length, min: 0, max: { value: 2, unit: 'metre' } }
 */
export type QuantitySliderProps<
  U extends string = string,
  ModelUnit = undefined,
  Given extends string = U,
> = Omit<QuantityInputProps<U, ModelUnit, Given>, shared.NotForSlider> &
  shared.SliderLimits<U, ModelUnit, Given>

type GroupProps<U extends string, ModelUnit, Given extends string, Keep, Model> = WithAttributes<
  Omit<
    FieldProps<U, ModelUnit, Given, Keep> & shared.QuantityInputLabels<string | Snippet>,
    shared.NotForGroups
  > &
    Model,
  HTMLFieldsetAttributes
>

/**
 * The props of `DimensionsInput`, for a component that wraps it.
 * @example
 * const props: DimensionsInputProps = { kind: Length, label: 'Parcel' }
 */
export type DimensionsInputProps<
  U extends string = string,
  ModelUnit = undefined,
  Given extends string = U,
  Keep = false,
> = GroupProps<U, ModelUnit, Given, Keep, shared.DimensionsModel<U, ModelUnit, Given, Keep>>

/**
 * The props of `QuantityRangeInput`, for a component that wraps it.
 * @example
 * const props: QuantityRangeInputProps = { kind: Mass, label: 'Weight' }
 */
export type QuantityRangeInputProps<
  U extends string = string,
  ModelUnit = undefined,
  Given extends string = U,
  Keep = false,
> = GroupProps<U, ModelUnit, Given, Keep, shared.RangeModel<U, ModelUnit, Given, Keep>>

/**
 * The props of `QuantityRangeSlider`, for a component that wraps it.
 * @example
 * const props: QuantityRangeSliderProps = { kind: Length, min: 0, max: '2 m' }
 */
export type QuantityRangeSliderProps<
  U extends string = string,
  ModelUnit = undefined,
  Given extends string = U,
> = Omit<QuantityRangeInputProps<U, ModelUnit, Given>, shared.NotForSlider> &
  shared.RangeSliderOptions &
  shared.SliderLimits<U, ModelUnit, Given>

/**
 * The props of `QuantityText`, for a component that wraps it.
 * @example
 * const props: QuantityTextProps = { kind: Length, value: height }
 */
export type QuantityTextProps<U extends string = string, Given extends string = U> = WithAttributes<
  shared.QuantityTextProps<U, Given>,
  HTMLAttributes<HTMLSpanElement>
>

/**
 * The props of `UnitSelect`, for a component that wraps it.
 * @example
 * const props: UnitSelectProps = { kind: Mass }
 */
export type UnitSelectProps<U extends string = string> = WithAttributes<
  shared.UnitSelectProps<U> & { onChange?: (unit: NoInfer<DisplayUnit<U>>) => void },
  HTMLSelectAttributes
>

/**
 * The props of `UnitPreferenceSelect`, for a component that wraps it.
 * @example
 * const props: UnitPreferenceSelectProps = { kind: BodyHeight, label: 'Height' }
 */
export type UnitPreferenceSelectProps<U extends string = string> = WithAttributes<
  shared.UnitPreferenceSelectProps<U>,
  Omit<HTMLSelectAttributes, 'value'>
>

/**
 * The props of `BestUnitPicker`, for a component that wraps it.
 * @example
 * const props: BestUnitPickerProps = { view: distance }
 */
export type BestUnitPickerProps<U extends string = string, Given extends string = U> = WithAttributes<
  shared.BestUnitPickerProps<U, Given> & { onChange?: (unit: NoInfer<DisplayUnit<U>> | 'best') => void },
  HTMLFieldsetAttributes
>

/**
 * The props of `UnitSystemToggle`, for a component that wraps it.
 * @example
 * const props: UnitSystemToggleProps = { systems: ['metric', 'us'] }
 */
export type UnitSystemToggleProps = WithAttributes<shared.UnitSystemToggleProps, HTMLFieldsetAttributes>
