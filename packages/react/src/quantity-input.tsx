import type { FieldProps } from '@unitfield/views'
import {
  FIELD_PROPS,
  fieldParts,
  splitProps,
  type QuantityInputLabels,
  type UnitName,
} from '@unitfield/views/adapter'
import {
  useId,
  useRef,
  useSyncExternalStore,
  type ComponentProps,
  type ComponentPropsWithRef,
  type KeyboardEvent,
  type ReactNode,
} from 'react'
import { useDOMEffect, useEarlyChoice, useElement, withRef } from './elements.js'
import { useQuantityInput } from './use-quantity-input.js'

interface OwnProps extends QuantityInputLabels<ReactNode> {
  /** Attributes for the outermost element. */
  readonly rootProps?: ComponentProps<'div'> & { readonly [data: `data-${string}`]: unknown }
}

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
> = FieldProps<U, ModelUnit, Given, Keep> &
  OwnProps &
  Omit<ComponentPropsWithRef<'input'>, keyof FieldProps | keyof OwnProps | 'children'>

type AnyProps = QuantityInputProps<string, string | undefined, string, boolean>

/** `ComponentProps` sees only the last signature. That one takes the props that a wrapper passes on, and no others. */
type PassedOn<Props extends AnyProps> = 'modelUnit' extends keyof Props
  ? string | undefined extends Props['modelUnit']
    ? unknown
    : never
  : never

const CALLBACKS = ['onChange', 'onCommit', 'onUnitChange', 'onErrorChange'] as const
const OWN_PROPS = ['value', 'label', 'hint', 'error', 'unitLabel', 'rootProps'] as const

const neverChanges = () => (): void => {}

function Input<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean = false,
>(props: QuantityInputProps<U, ModelUnit, Given, Keep>): ReactNode
function Input<Props extends AnyProps>(props: Props & PassedOn<Props>): ReactNode
function Input(given: object): ReactNode {
  const { ref, readOnly, ...props } = given as AnyProps
  const [own, attributes] = splitProps(props, [...FIELD_PROPS, ...CALLBACKS, ...OWN_PROPS])
  const { state, attach, selectUnit } = useQuantityInput<string, string | undefined, string, boolean>({
    readonly: readOnly,
    ...own,
  })
  const input = useElement(ref)
  const select = useRef<HTMLSelectElement>(null)
  useDOMEffect(() => {
    attach(input.current)
    return () => void attach(null)
  }, [attach, input])
  useEarlyChoice(select, selectUnit)
  const isStatic = useSyncExternalStore(
    neverChanges,
    () => false,
    () => !!own.name,
  )
  const ownId = useId()
  const id = attributes.id ?? ownId
  const parts = fieldParts(state, id, { ...own, isStatic }, attributes)
  const { required, disabled, units } = state

  // An Escape that takes back an edit stops at the input, short of the root where React listens.
  function onKeyDownCapture(event: KeyboardEvent<HTMLInputElement>): void {
    const isTaken = event.key === 'Escape' && event.defaultPrevented
    attributes.onKeyDownCapture?.(event)
    if (isTaken) attributes.onKeyDown?.(event)
  }

  return (
    <div {...own.rootProps} {...parts.root}>
      {own.label && (
        <label {...parts.label} htmlFor={id}>
          {own.label}
        </label>
      )}
      <div data-part="control">
        <input
          {...attributes}
          {...parts.input}
          ref={input}
          defaultValue={state.text}
          required={required}
          disabled={disabled}
          readOnly={state.readonly}
          onKeyDownCapture={onKeyDownCapture}
        />
        {parts.value && <input {...parts.value} disabled={disabled} />}
        {parts.drawn && <input {...parts.drawn} disabled={disabled} />}
        <span {...parts.unit} hidden={units.length > 0}>
          {state.unitLabel}
        </span>
        {units.length > 0 && (
          <select
            {...parts.select}
            ref={select}
            autoComplete="off"
            disabled={disabled}
            value={state.unit}
            onChange={(event) => selectUnit(event.target.value)}
          >
            {units.map(({ unit, label }) => (
              <option key={unit} value={unit}>
                {label}
              </option>
            ))}
          </select>
        )}
      </div>
      {own.preview && <div {...parts.preview}>{state.preview}</div>}
      {own.hint && <div {...parts.hint}>{own.hint}</div>}
      <div {...parts.error}>{state.error?.message ?? own.error}</div>
    </div>
  )
}

/**
 * A label, a text input, its unit and its error. Its `ref` is the input.
 * @example
 * <QuantityInput value={height} onChange={setHeight} kind={Length} units={units} label="Height" />
 */
export const QuantityInput: typeof Input = /* @__PURE__ */ withRef(Input)
