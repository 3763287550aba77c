import { PARTS_INPUT, type NotForParts, type UnitName } from '@unitfield/views/internal'
import { h, type FieldsetHTMLAttributes } from 'vue'
import type { Instance } from './component.js'
import { element } from './element.js'
import { fieldComponent } from './field-component.js'
import type { FieldComponentProps, FieldExposed } from './field-props.js'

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
> = Omit<FieldComponentProps<U, ModelUnit, Given, Keep>, NotForParts | 'rootProps'>

/**
 * A labelled group with a box for each part of a mixed unit, and one value. Bind `v-model`, or give it a `view`.
 * @example
 * <QuantityPartsInput v-model="height" :kind="Length" unit="foot+inch" label="Height" />
 */
export const QuantityPartsInput: new <
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean = false,
>(
  props: QuantityPartsInputProps<U, ModelUnit, Given, Keep>,
) => Instance<QuantityPartsInputProps<U, ModelUnit, Given, Keep>, FieldsetHTMLAttributes> & FieldExposed =
  /* @__PURE__ */ fieldComponent(
    'QuantityPartsInput',
    PARTS_INPUT,
    ({ parts, input, hiddenInputs, select }) => [
      element('div', { key: 'control', 'data-part': 'control' }, [
        ...parts.boxes.map((box, index) =>
          h('label', { key: index, 'data-part': 'box' }, [
            input(box.input, box.text, index),
            h('span', { 'data-part': 'unit', 'aria-hidden': 'true' }, box.label),
          ]),
        ),
        ...hiddenInputs,
        select,
      ]),
    ],
  )
