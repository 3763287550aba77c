import { createTextField, fieldParts, signOf, type Attributes, type UnitName } from '@unitfield/views/adapter'
import { getCurrentInstance, h, useId, type InputHTMLAttributes } from 'vue'
import type { Instance } from './component.js'
import { element } from './element.js'
import { fieldComponent, type FieldComponentProps, type FieldExposed } from './field-component.js'
import { renderDescriptions } from './markup.js'
import { useControl } from './use-control.js'
import { useFieldSelect } from './use-field-select.js'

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
  FieldExposed = /* @__PURE__ */ fieldComponent('QuantityInput', (settings, withSlots, { attrs, expose }) => {
  const ownId = useId()
  const { scopeId } = getCurrentInstance()!.vnode
  const { field, state: current, input, isStatic } = useControl(createTextField, settings, expose)
  const select = useFieldSelect(field.selectUnit)

  return () => {
    const state = current()
    const id = (attrs.id as string | undefined) ?? ownId
    const props = withSlots()
    const { label, hint, error } = props
    const parts = fieldParts(state, id, Object.assign(props, { isStatic: isStatic() }), attrs as Attributes)
    return element('div', { ...props.rootProps, ...parts.root }, [
      !!label && h('label', { ...parts.label, for: id }, label),
      element('div', { key: 'control', 'data-part': 'control' }, [
        element('input', {
          ...attrs,
          ...parts.input,
          // A `class` lands here, where the parent's scoped styles would otherwise not reach.
          ...(scopeId && { [scopeId]: '' }),
          // Only the attribute: the text itself is the field's.
          '^value': state.text,
          key: 'input',
          ref: input,
        }),
        parts.value && h('input', parts.value),
        parts.drawn && h('input', parts.drawn),
        h('span', parts.unit, state.unitLabel),
        select(parts.select, state),
        ...(parts.buttons ?? []).map((button) =>
          h('button', { ...button, key: signOf(button) }, signOf(button)),
        ),
      ]),
      props.preview && h('div', { ...parts.preview, key: 'preview' }, state.preview),
      !!hint && h('div', parts.hint, hint),
      h('div', { ...parts.error, key: 'error' }, state.error?.message ?? error!),
      ...renderDescriptions(parts),
    ])
  }
})
