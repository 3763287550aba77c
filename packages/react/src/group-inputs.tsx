import {
  DIMENSIONS_INPUT,
  RANGE_INPUT,
  type DimensionsModel,
  type GroupDefinition,
  type RangeModel,
  type UnitName,
} from '@unitfield/views/internal'
import type { ReactNode } from 'react'
import { withRef } from './elements.js'
import type { GroupComponentProps } from './group-props.js'
import { useFieldComponent } from './use-field-component.js'

function useGroup(definition: GroupDefinition, props: object): ReactNode {
  const { state, parts, input, hiddenInputs, select, frame } = useFieldComponent(definition, props)
  return frame(
    <div data-part="boxes">
      {parts.boxes.map((box, index) => (
        <label key={index} data-part="box">
          <span data-part="name">{box.name}</span>
          <span data-part="control">{input(box.input, box.text, index)}</span>
        </label>
      ))}
      {hiddenInputs}
      <span {...parts.unit}>{state.unitLabel}</span>
      {select}
    </div>,
  )
}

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
> = GroupComponentProps<U, ModelUnit, Given, Keep, DimensionsModel<U, ModelUnit, Given, Keep>>

function Dimensions<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean = false,
>(props: DimensionsInputProps<U, ModelUnit, Given, Keep>): ReactNode {
  return useGroup(DIMENSIONS_INPUT, props)
}

/**
 * A labelled group with a box for each side of a thing, in one unit. Its model is an array.
 * @example
 * <DimensionsInput value={parcel} onChange={setParcel} kind={Length} units={units} label="Parcel" />
 */
export const DimensionsInput: typeof Dimensions = /* @__PURE__ */ withRef(Dimensions)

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
> = GroupComponentProps<U, ModelUnit, Given, Keep, RangeModel<U, ModelUnit, Given, Keep>>

function RangeInput<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean = false,
>(props: QuantityRangeInputProps<U, ModelUnit, Given, Keep>): ReactNode {
  return useGroup(RANGE_INPUT, props)
}

/**
 * A labelled group with a box for each end of a range, in one unit. Its model is `[low, high]`.
 * @example
 * <QuantityRangeInput value={band} onChange={setBand} kind={Mass} modelUnit="kilogram" label="Weight" />
 */
export const QuantityRangeInput: typeof RangeInput = /* @__PURE__ */ withRef(RangeInput)
