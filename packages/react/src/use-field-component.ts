import type { FieldHandle, FieldProps, FieldState } from '@unitfield/views'
import {
  FIELD_PROPS,
  fieldHandle,
  splitProps,
  type AnyFieldProps,
  type QuantityInputLabels,
} from '@unitfield/views/adapter'
import {
  useId,
  useImperativeHandle,
  type ComponentProps,
  type FocusEvent,
  type FocusEventHandler,
  type KeyboardEvent,
  type KeyboardEventHandler,
  type ReactNode,
  type Ref,
  type RefObject,
} from 'react'
import { useDOMEffect, useElement, useIsHydrating } from './elements.js'
import { useField, type CreateField } from './use-field.js'

interface OwnProps extends QuantityInputLabels<ReactNode> {
  /** Gets what a script can do with the field. `ref` is the input itself. */
  readonly handleRef?: Ref<FieldHandle>
  /** Attributes for the outermost element. */
  readonly rootProps?: ComponentProps<'div'> & { readonly [data: `data-${string}`]: unknown }
}

/** A field's props, and those of an element that they leave free. */
export type FieldComponentProps<
  U extends string,
  ModelUnit,
  Given extends string,
  Keep,
  Attributes,
> = FieldProps<U, ModelUnit, Given, Keep> &
  OwnProps &
  Omit<Attributes, keyof FieldProps | keyof OwnProps | 'children'>

interface ElementProps {
  readonly id?: string
  readonly onFocus?: FocusEventHandler<never>
  readonly onBlur?: FocusEventHandler<never>
  readonly onKeyDown?: KeyboardEventHandler<never>
  readonly onKeyDownCapture?: KeyboardEventHandler<never>
}

interface FieldComponent<State, Attributes> {
  readonly own: AnyFieldProps & OwnProps & { readonly isStatic: boolean }
  readonly attributes: Attributes
  readonly id: string
  readonly state: State
  /** The ref for the input that the field attaches to. The application's `ref` gets it too. */
  readonly input: RefObject<HTMLInputElement | null>
  readonly selectUnit: (unit: string) => void
}

const CALLBACKS = ['onChange', 'onCommit', 'onUnitChange', 'onUnitPick', 'onErrorChange'] as const
const OWN_PROPS = ['value', 'label', 'hint', 'error', 'unitLabel', 'rootProps'] as const

/** In React these events bubble, so a fieldset would get one for each move between its controls. */
const atEdge = (handler?: FocusEventHandler<never>): FocusEventHandler<never> | undefined =>
  handler &&
  ((event) => {
    const { currentTarget, relatedTarget } = event as FocusEvent
    if (!currentTarget.contains(relatedTarget)) handler(event)
  })

/** All that a component with a field has, apart from its markup. */
export function useFieldComponent<State extends FieldState, Attributes extends ElementProps>(
  create: CreateField<State>,
  given: object,
  moreProps: readonly string[] = [],
): FieldComponent<State, Attributes> {
  const { ref, handleRef, readOnly, ...props } = given as AnyFieldProps &
    OwnProps & { ref?: Ref<HTMLInputElement>; readOnly?: boolean }
  const [own, others] = splitProps(props, [
    ...FIELD_PROPS,
    ...CALLBACKS,
    ...OWN_PROPS,
    ...(moreProps as never[]),
  ])
  const attributes = others as Attributes
  const [{ state, attach, selectUnit }, field] = useField(create, { readonly: readOnly, ...own })
  const input = useElement(ref)
  useDOMEffect(() => {
    attach(input.current)
    return () => void attach(null)
  }, [attach, input])
  useImperativeHandle(handleRef, () => fieldHandle(field, () => input.current), [field, input])
  const isStatic = useIsHydrating() && !!own.name
  const ownId = useId()

  // An Escape that takes back an edit stops at the input, short of the root where React listens.
  function onKeyDownCapture(event: KeyboardEvent<never>): void {
    const isTaken = event.key === 'Escape' && event.defaultPrevented
    attributes.onKeyDownCapture?.(event)
    if (isTaken) attributes.onKeyDown?.(event)
  }

  return {
    own: { ...own, isStatic },
    attributes: {
      ...attributes,
      onKeyDownCapture,
      onFocus: atEdge(attributes.onFocus),
      onBlur: atEdge(attributes.onBlur),
    },
    id: attributes.id ?? ownId,
    state,
    input,
    selectUnit,
  }
}
