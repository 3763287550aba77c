import { PARTS_INPUT, type NotForParts, type UnitName } from '@unitfield/views/internal'
import type { ReactNode } from 'react'
import type { Change, NeedsKindOrView, WithCheckedHandler } from './checked-props.js'
import { withRef } from './elements.js'
import type { GroupAttributes } from './group-props.js'
import { useFieldComponent, type FieldComponentProps } from './use-field-component.js'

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
  Accepted = Change<U, ModelUnit, Keep>,
  PassedKind = never,
  PassedView = never,
>(
  props: WithCheckedHandler<
    QuantityPartsInputProps<U, ModelUnit, Given, Keep>,
    U,
    ModelUnit,
    Keep,
    Accepted
  > &
    NeedsKindOrView<PassedKind, PassedView>,
): ReactNode {
  const { parts, input, hiddenInputs, select, frame } = useFieldComponent(PARTS_INPUT, props)
  return frame(
    <div data-part="control">
      {parts.boxes.map((box, index) => (
        <label key={index} data-part="box">
          {input(box.input, box.text, index)}
          <span data-part="unit" aria-hidden="true">
            {box.label}
          </span>
        </label>
      ))}
      {hiddenInputs}
      {select}
    </div>,
  )
}

/**
 * A labelled group with a box for each part of a mixed unit, and one value. Its `ref` is the first box.
 * @example
 * <QuantityPartsInput value={height} onChange={setHeight} kind={Length} unit="foot+inch" label="Height" />
 */
export const QuantityPartsInput: typeof PartsInput = /* @__PURE__ */ withRef(PartsInput)
