import type { FieldHandle, FieldState } from '@unitfield/views'
import {
  FIELD_PROPS,
  fieldHandle,
  splitProps,
  type AnyFieldProps,
  type Attributes,
  type ComponentDefinition,
  type ControlParts,
  type QuantityInputLabels,
} from '@unitfield/views/internal'
import { onMount, type Snippet } from 'svelte'
import { usePreHydrationChoice } from './pre-hydration.js'
import { useField } from './use-field.svelte.js'

const OWN_PROPS = [
  'onChange',
  'onCommit',
  'onUnitChange',
  'onUnitPick',
  'onErrorChange',
  'label',
  'hint',
  'error',
  'unitLabel',
  'rootProps',
] as const

type Own = AnyFieldProps & QuantityInputLabels<string | Snippet> & { readonly rootProps?: object }

/** What `bind:value` and `bind:unit` give, and what writes to them. */
interface Bindings {
  readonly value: () => unknown
  readonly unit: () => string | undefined
  readonly setValue: (value: never) => unknown
  readonly setUnit: (unit: never) => unknown
}

export interface FieldComponent<
  State extends FieldState = FieldState,
  Parts extends ControlParts = ControlParts,
> {
  readonly state: State
  readonly parts: Parts
  readonly own: Own
  /** The props that are for an element. */
  readonly attributes: Attributes
  readonly handle: FieldHandle
  /** Attaches the control to its input, or to the element around its inputs. */
  readonly attach: (element: Element) => () => void
}

/** Runs a control for a component. `ownId` is used unless the application gives an `id`. */
export function useFieldComponent<State extends FieldState, Parts extends ControlParts>(
  definition: ComponentDefinition<State, Parts>,
  ownId: string,
  props: () => object,
  bindings: Bindings,
): FieldComponent<State, Parts> {
  const [own, attributes] = $derived(
    splitProps(props(), [...FIELD_PROPS, ...OWN_PROPS, ...definition.props]) as [Own, Attributes],
  )
  const field = useField(definition, () => {
    // These are read now, because a field commits as it is removed, and `own` can no longer be read then.
    const { onChange, onUnitChange } = own
    return {
      ...own,
      value: bindings.value() as Own['value'],
      unit: bindings.unit(),
      onChange(next) {
        bindings.setValue(next as never)
        onChange?.(next)
      },
      onUnitChange(next) {
        bindings.setUnit(next as never)
        onUnitChange?.(next)
      },
    }
  })
  let isStatic = $state(true)
  onMount(() => void (isStatic = false))
  const id = $derived(attributes.id ?? ownId)
  const parts = $derived(
    definition.getParts(field.state, id, { ...own, isStatic: !!own.name && isStatic }, attributes),
  )
  const serverInput = (): Element | null => document.getElementById(id) ?? document.getElementById(`${id}-0`)
  usePreHydrationChoice(() => serverInput()?.closest('[data-unitfield]'), field.selectUnit)
  let attached: Element | undefined
  return {
    handle: fieldHandle(field, () => attached),
    attach: (element) => field.attach((attached = element)),
    get state() {
      return field.state
    },
    get parts() {
      return parts
    },
    get own() {
      return own
    },
    get attributes() {
      return attributes
    },
  }
}
