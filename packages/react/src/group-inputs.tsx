import {
  createDimensionsField,
  createRangeField,
  groupParts,
  type DimensionsModel,
  type GroupState,
  type RangeModel,
  type UnitName,
} from '@unitfield/views/adapter'
import { RANGE_PROPS } from '@unitfield/views/internal'
import type { ComponentProps, ReactNode } from 'react'
import { withRef } from './elements.js'
import type { GroupComponentProps } from './group-props.js'
import { renderDescriptions } from './markup.js'
import { useFieldComponent } from './use-field-component.js'
import { useFieldSelect } from './use-field-select.js'

function useGroup(create: typeof createRangeField, props: object): ReactNode {
  const { own, attributes, id, state, input, selectUnit } = useFieldComponent<
    GroupState,
    ComponentProps<'fieldset'>
  >(create, props, RANGE_PROPS)
  const parts = groupParts(state, id, own, attributes)
  const select = useFieldSelect(parts.select, state, selectUnit)

  return (
    <fieldset {...attributes} {...parts.root}>
      {own.label && <legend {...parts.label}>{own.label}</legend>}
      <div data-part="boxes">
        {parts.boxes.map((box, index) => (
          <label key={index} data-part="box">
            <span data-part="name">{box.name}</span>
            <span data-part="control">
              <input {...box.input} ref={index === 0 ? input : undefined} defaultValue={box.text} />
            </span>
          </label>
        ))}
        {parts.value && <input {...parts.value} />}
        {parts.drawn && <input {...parts.drawn} />}
        <span {...parts.unit}>{state.unitLabel}</span>
        {select}
      </div>
      {own.hint && <div {...parts.hint}>{own.hint}</div>}
      <div {...parts.error}>{parts.message ?? own.error}</div>
      {renderDescriptions(parts)}
    </fieldset>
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
  return useGroup(createDimensionsField, props)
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
  return useGroup(createRangeField, props)
}

/**
 * A labelled group with a box for each end of a range, in one unit. Its model is `[low, high]`.
 * @example
 * <QuantityRangeInput value={band} onChange={setBand} kind={Mass} modelUnit="kilogram" label="Weight" />
 */
export const QuantityRangeInput: typeof RangeInput = /* @__PURE__ */ withRef(RangeInput)
