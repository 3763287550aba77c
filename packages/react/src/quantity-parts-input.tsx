import {
  boxesParts,
  createPartsField,
  type NotForParts,
  type PartsState,
  type UnitName,
} from '@unitfield/views/adapter'
import type { ComponentProps, ReactNode } from 'react'
import { withRef } from './elements.js'
import type { GroupAttributes } from './group-props.js'
import { renderDescriptions } from './markup.js'
import { useFieldComponent, type FieldComponentProps } from './use-field-component.js'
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
> = Omit<FieldComponentProps<U, ModelUnit, Given, Keep, GroupAttributes>, NotForParts | 'rootProps'>

function PartsInput<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean = false,
>(props: QuantityPartsInputProps<U, ModelUnit, Given, Keep>): ReactNode {
  const { own, attributes, id, state, input, selectUnit } = useFieldComponent<
    PartsState,
    ComponentProps<'fieldset'>
  >(createPartsField, props)
  const parts = boxesParts(state, id, own, attributes)
  const select = useFieldSelect(parts.select, state, selectUnit)

  return (
    <fieldset {...attributes} {...parts.root}>
      {own.label && <legend {...parts.label}>{own.label}</legend>}
      <div data-part="control">
        {parts.boxes.map((box, index) => (
          <label key={index} data-part="box">
            <input {...box.input} ref={index === 0 ? input : undefined} defaultValue={box.text} />
            <span data-part="unit" aria-hidden="true">
              {box.label}
            </span>
          </label>
        ))}
        {parts.value && <input {...parts.value} />}
        {parts.drawn && <input {...parts.drawn} />}
        {select}
      </div>
      {own.hint && <div {...parts.hint}>{own.hint}</div>}
      <div {...parts.error}>{state.error?.message ?? own.error}</div>
      {renderDescriptions(parts)}
    </fieldset>
  )
}

/**
 * A labelled group with a box for each part of a mixed unit, and one value. Its `ref` is the first box.
 * @example
 * <QuantityPartsInput value={height} onChange={setHeight} kind={Length} unit="foot+inch" label="Height" />
 */
export const QuantityPartsInput: typeof PartsInput = /* @__PURE__ */ withRef(PartsInput)
