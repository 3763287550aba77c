import type { FieldHandle, FieldProps, FieldState } from '@unitfield/views'
import {
  FIELD_PROPS,
  fieldHandle,
  splitProps,
  type AnyFieldProps,
  type ComponentDefinition,
  type ControlParts,
  type PartAttributes,
  type QuantityInputLabels,
  type TrackParts,
} from '@unitfield/views/internal'
import {
  useId,
  useImperativeHandle,
  type ComponentProps,
  type CSSProperties,
  type FocusEvent,
  type FocusEventHandler,
  type KeyboardEvent,
  type KeyboardEventHandler,
  type ReactNode,
  type Ref,
} from 'react'
import type { CarriesModelUnit } from './checked-props.js'
import { useDOMEffect, useElement, useIsHydrating } from './elements.js'
import { useField } from './use-field.js'
import { useFieldSelect } from './use-field-select.js'

interface OwnProps extends QuantityInputLabels<ReactNode> {
  /** Gets what a script can do with the field. `ref` is the input itself. */
  readonly handleRef?: Ref<FieldHandle>
  /** Attributes for the outermost element. */
  readonly rootProps?: ComponentProps<'div'> & { readonly [data: `data-${string}`]: unknown }
}

/** A field's props, and its element's attributes that do not clash with them. */
export type FieldComponentProps<
  U extends string,
  ModelUnit,
  Given extends string,
  Keep,
  Attributes,
> = FieldProps<U, ModelUnit, Given, Keep> &
  OwnProps &
  CarriesModelUnit<ModelUnit> &
  Omit<Attributes, keyof FieldProps | keyof OwnProps | 'children'>

interface ElementProps {
  readonly id?: string
  readonly form?: string
  readonly onFocus?: FocusEventHandler<never>
  readonly onBlur?: FocusEventHandler<never>
  readonly onKeyDown?: KeyboardEventHandler<never>
  readonly onKeyDownCapture?: KeyboardEventHandler<never>
}

/** What a control's own markup is made from. */
interface RenderContext<State, Parts> {
  readonly state: State
  readonly parts: Parts
  /** Renders one of the inputs. The control is attached to the first, which is also the application's `ref`. */
  readonly input: (attributes: PartAttributes, text: string, index?: number) => ReactNode
  readonly hiddenInputs: ReactNode
  readonly select: ReactNode
  /** Puts the markup inside the root, after the label and before the hint and the error. */
  readonly frame: (control: ReactNode) => ReactNode
}

const CALLBACKS = ['onChange', 'onCommit', 'onUnitChange', 'onUnitPick', 'onErrorChange'] as const
const OWN_PROPS = ['value', 'label', 'hint', 'error', 'unitLabel', 'rootProps'] as const

/**
 * Calls a focus handler only when the focus enters or leaves the element. In React these events bubble from each
 * input of a fieldset.
 */
const onEnterOrLeave = (handler?: FocusEventHandler<never>): FocusEventHandler<never> | undefined =>
  handler &&
  ((event) => {
    const { currentTarget, relatedTarget } = event as FocusEvent
    if (!currentTarget.contains(relatedTarget)) handler(event)
  })

export const renderMarkers = ({ markers }: TrackParts): ReactNode =>
  markers.map(({ attributes, style, text }, index) => (
    <span key={index} {...attributes} style={style as CSSProperties}>
      {text}
    </span>
  ))

/** Runs a control for a component, and renders the elements that every control has. */
export function useFieldComponent<State extends FieldState, Parts extends ControlParts>(
  definition: ComponentDefinition<State, Parts>,
  given: object,
): RenderContext<State, Parts> {
  const { ref, handleRef, readOnly, ...props } = given as AnyFieldProps &
    OwnProps & { ref?: Ref<HTMLInputElement>; readOnly?: boolean }
  const [own, others] = splitProps(props, [...FIELD_PROPS, ...CALLBACKS, ...OWN_PROPS, ...definition.props])
  const { onFocus, onBlur, onKeyDown, onKeyDownCapture, id } = others as ElementProps
  const [{ state, attach, selectUnit }, field] = useField(definition, { readonly: readOnly, ...own })
  const firstInput = useElement(ref)
  useDOMEffect(() => {
    attach(firstInput.current)
    return () => void attach(null)
  }, [attach, firstInput])
  useImperativeHandle(handleRef, () => fieldHandle(field, () => firstInput.current), [field, firstInput])
  const isStatic = useIsHydrating() && !!own.name
  const ownId = useId()
  const parts = definition.getParts(state, id ?? ownId, { ...own, isStatic }, others as ElementProps)

  const attributes = {
    ...others,
    onFocus: onEnterOrLeave(onFocus),
    onBlur: onEnterOrLeave(onBlur),
    // An Escape that cancels an edit stops at the input, so it never bubbles to the root where React listens.
    onKeyDownCapture(event: KeyboardEvent<never>) {
      const hasCancelledEdit = event.key === 'Escape' && event.defaultPrevented
      onKeyDownCapture?.(event)
      if (hasCancelledEdit) onKeyDown?.(event)
    },
  } as object
  const {
    isFieldset,
    preview,
    label: { for: htmlFor, ...label },
  } = parts
  const [Root, Label] = isFieldset ? (['fieldset', 'legend'] as const) : (['div', 'label'] as const)

  return {
    state,
    parts,
    select: useFieldSelect(parts.select, state, selectUnit),
    hiddenInputs: parts.hiddenInputs.map((hidden, index) => <input key={index} {...hidden} />),
    input: (inputAttributes, text, index = 0) => (
      <input
        key={index}
        {...(!isFieldset && attributes)}
        {...inputAttributes}
        ref={index === 0 ? firstInput : undefined}
        defaultValue={text}
      />
    ),
    frame: (control) => (
      <Root {...(isFieldset ? attributes : (own.rootProps as object))} {...parts.root}>
        {own.label && (
          <Label {...label} htmlFor={htmlFor as string | undefined}>
            {own.label}
          </Label>
        )}
        {control}
        {preview && <div {...preview.attributes}>{preview.text}</div>}
        {own.hint && <div {...parts.hint}>{own.hint}</div>}
        <div {...parts.error}>{parts.errorContent as ReactNode}</div>
        {parts.descriptions.map((description, index) => (
          <span key={index} {...description.attributes}>
            {description.text}
          </span>
        ))}
      </Root>
    ),
  }
}
