import { TEXT_INPUT, type UnitName } from '@unitfield/views/internal'
import type { ComponentPropsWithRef, ReactNode } from 'react'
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

type AnyProps = QuantityInputProps<string, string | undefined, string, boolean>

/** `ComponentProps` sees only the last signature. That one takes the props that a wrapper passes on, and no others. */
type PassedOn<Props extends AnyProps> = 'modelUnit' extends keyof Props
  ? string | undefined extends Props['modelUnit']
    ? unknown
    : never
  : never

function Input<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean = false,
>(props: QuantityInputProps<U, ModelUnit, Given, Keep>): ReactNode
function Input<Props extends AnyProps>(props: Props & PassedOn<Props>): ReactNode
function Input(given: object): ReactNode {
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
