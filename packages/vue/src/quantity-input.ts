import { TEXT_INPUT, type UnitName } from '@unitfield/views/internal'
import { h, type InputHTMLAttributes } from 'vue'
import type { Instance } from './component.js'
import { element } from './element.js'
import { fieldComponent } from './field-component.js'
import type { FieldComponentProps, FieldExposed } from './field-props.js'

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
> = FieldComponentProps<U, ModelUnit, Given, Keep>

/**
 * A label, a text input, its unit and its error. Bind `v-model` and `v-model:unit`, or give it a `view`.
 * @example
 * <QuantityInput v-model="height" :kind="Length" :units="['centimetre', 'foot+inch']" label="Height" />
 */
export const QuantityInput: new <
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean = false,
>(
  props: QuantityInputProps<U, ModelUnit, Given, Keep>,
) => Instance<QuantityInputProps<U, ModelUnit, Given, Keep>, Omit<InputHTMLAttributes, 'value'>> &
  FieldExposed = /* @__PURE__ */ fieldComponent(
  'QuantityInput',
  TEXT_INPUT,
  ({ state, parts, input, hiddenInputs, select }) => [
    element('div', { key: 'control', 'data-part': 'control' }, [
      input(parts.input, state.text),
      ...hiddenInputs,
      h('span', parts.unit, state.unitLabel),
      select,
      ...parts.buttons.map(({ attributes, text }) => h('button', { ...attributes, key: text }, text)),
    ]),
  ],
)
