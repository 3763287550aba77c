import type { FieldState } from '@unitfield/views'
import { createTextField, fieldParts, signOf, type UnitName } from '@unitfield/views/adapter'
import type { ComponentProps, ComponentPropsWithRef, ReactNode } from 'react'
import { withRef } from './elements.js'
import { renderDescriptions } from './markup.js'
import { useFieldComponent, type FieldComponentProps } from './use-field-component.js'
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
  const { own, attributes, id, state, input, selectUnit } = useFieldComponent<
    FieldState,
    ComponentProps<'input'>
  >(createTextField, given)
  const parts = fieldParts(state, id, own, attributes)
  const select = useFieldSelect(parts.select, state, selectUnit)

  return (
    <div {...own.rootProps} {...parts.root}>
      {own.label && (
        <label {...parts.label} htmlFor={id}>
          {own.label}
        </label>
      )}
      <div data-part="control">
        <input {...attributes} {...parts.input} ref={input} defaultValue={state.text} />
        {parts.value && <input {...parts.value} />}
        {parts.drawn && <input {...parts.drawn} />}
        <span {...parts.unit}>{state.unitLabel}</span>
        {select}
        {parts.buttons?.map((button, index) => (
          <button key={index} {...button}>
            {signOf(button)}
          </button>
        ))}
      </div>
      {own.preview && <div {...parts.preview}>{state.preview}</div>}
      {own.hint && <div {...parts.hint}>{own.hint}</div>}
      <div {...parts.error}>{state.error?.message ?? own.error}</div>
      {renderDescriptions(parts)}
    </div>
  )
}

/**
 * A label, a text input, its unit and its error. Its `ref` is the input.
 * @example
 * <QuantityInput value={height} onChange={setHeight} kind={Length} units={units} label="Height" />
 */
export const QuantityInput: typeof Input = /* @__PURE__ */ withRef(Input)
