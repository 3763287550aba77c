import type { DisplayUnit, FieldProps } from '@unitfield/views'
import type * as shared from '@unitfield/views/adapter'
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
