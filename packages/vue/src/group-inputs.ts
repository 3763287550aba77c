import {
  DIMENSIONS_INPUT,
  RANGE_INPUT,
  type DimensionsModel,
  type GroupDefinition,
  type RangeModel,
  type UnitName,
} from '@unitfield/views/internal'
import { h, type FieldsetHTMLAttributes } from 'vue'
import type { Instance } from './component.js'
import { element } from './element.js'
import { fieldComponent } from './field-component.js'
import type { GroupComponentProps, GroupExposed } from './group-component.js'

const groupInput = (name: string, definition: GroupDefinition): never =>
  fieldComponent(name, definition, ({ state, parts, input, hiddenInputs, select }) => [
    element('div', { key: 'boxes', 'data-part': 'boxes' }, [
      ...parts.boxes.map((box, index) =>
        h('label', { key: index, 'data-part': 'box' }, [
          h('span', { 'data-part': 'name' }, box.name),
          h('span', { 'data-part': 'control' }, input(box.input, box.text, index)),
        ]),
      ),
      ...hiddenInputs,
      h('span', parts.unit, state.unitLabel),
      select,
    ]),
  ])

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

/**
 * A labelled group with a box for each side of a thing, in one unit. Its model is an array.
 * @example
 * <DimensionsInput v-model="parcel" :kind="Length" :units="['centimetre', 'inch']" label="Parcel" />
 */
export const DimensionsInput: new <
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean = false,
>(
  props: DimensionsInputProps<U, ModelUnit, Given, Keep>,
) => Instance<DimensionsInputProps<U, ModelUnit, Given, Keep>, FieldsetHTMLAttributes> & GroupExposed =
  /* @__PURE__ */ groupInput('DimensionsInput', DIMENSIONS_INPUT)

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

/**
 * A labelled group with a box for each end of a range, in one unit. Its model is `[low, high]`.
 * @example
 * <QuantityRangeInput v-model="band" :kind="Mass" model-unit="kilogram" label="Weight" />
 */
export const QuantityRangeInput: new <
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean = false,
>(
  props: QuantityRangeInputProps<U, ModelUnit, Given, Keep>,
) => Instance<QuantityRangeInputProps<U, ModelUnit, Given, Keep>, FieldsetHTMLAttributes> & GroupExposed =
  /* @__PURE__ */ groupInput('QuantityRangeInput', RANGE_INPUT)
