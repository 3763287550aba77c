import { TEXT_INPUT, type UnitName } from '@unitfield/views/internal'
import type { ComponentPropsWithRef, ReactNode } from 'react'
import type { Change, NeedsKindOrView, WithCheckedHandler } from './checked-props.js'
import { withRef } from './elements.js'
import { useFieldComponent, type FieldComponentProps } from './use-field-component.js'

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
> = FieldComponentProps<U, ModelUnit, Given, Keep, ComponentPropsWithRef<'input'>>

function Input<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean = false,
  Accepted = Change<U, ModelUnit, Keep>,
  PassedKind = never,
  PassedView = never,
>(
  given: WithCheckedHandler<QuantityInputProps<U, ModelUnit, Given, Keep>, U, ModelUnit, Keep, Accepted> &
    NeedsKindOrView<PassedKind, PassedView>,
): ReactNode {
  const { state, parts, input, hiddenInputs, select, frame } = useFieldComponent(TEXT_INPUT, given)
  return frame(
    <div data-part="control">
      {input(parts.input, state.text)}
      {hiddenInputs}
      <span {...parts.unit}>{state.unitLabel}</span>
      {select}
      {parts.buttons.map(({ attributes, text }) => (
        <button key={text} {...attributes}>
          {text}
        </button>
      ))}
    </div>,
  )
}

/**
 * A label, a text input, its unit and its error. Its `ref` is the input.
 * @example
 * <QuantityInput value={height} onChange={setHeight} kind={Length} units={units} label="Height" />
 */
export const QuantityInput: typeof Input = /* @__PURE__ */ withRef(Input)
