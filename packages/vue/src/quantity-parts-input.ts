import {
  boxesParts,
  createPartsField,
  type Attributes,
  type NotForParts,
  type UnitName,
} from '@unitfield/views/adapter'
import { h, useId, type FieldsetHTMLAttributes } from 'vue'
import type { Instance } from './component.js'
import { fieldComponent, type FieldComponentProps, type FieldExposed } from './field-component.js'
import { renderDescriptions } from './markup.js'
import { useControl } from './use-control.js'
import { useFieldSelect } from './use-field-select.js'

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
  /* @__PURE__ */ fieldComponent('QuantityPartsInput', (settings, withSlots, { attrs, expose }) => {
    const ownId = useId()
    const { field, state, input, isStatic } = useControl(createPartsField, settings, expose)
    const select = useFieldSelect(field.selectUnit)

    return () => {
      const now = state()
      const props = withSlots()
      const { label, hint, error } = props
      const parts = boxesParts(
        now,
        (attrs.id as string | undefined) ?? ownId,
        { ...props, isStatic: isStatic() },
        attrs as Attributes,
      )
      return h('fieldset', { ...attrs, ...parts.root }, [
        !!label && h('legend', parts.label, label),
        h('div', { 'data-part': 'control' }, [
          parts.boxes.map((box, index) =>
            h('label', { key: index, 'data-part': 'box' }, [
              // Only the attribute: the text itself is the field's.
              h('input', { ...box.input, '^value': box.text, ref: index === 0 ? input : undefined }),
              h('span', { 'data-part': 'unit', 'aria-hidden': 'true' }, box.label),
            ]),
          ),
          [parts.value, parts.drawn].map((hidden) => hidden && h('input', hidden)),
          select(parts.select, now),
        ]),
        !!hint && h('div', parts.hint, hint),
        h('div', parts.error, now.error?.message ?? error!),
        ...renderDescriptions(parts),
      ])
    }
  })
