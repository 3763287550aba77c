import type { FieldState } from '@unitfield/views'
import {
  FIELD_PROPS,
  splitProps,
  type AnyFieldProps,
  type QuantityInputLabels,
} from '@unitfield/views/adapter'
import { onMount, type Snippet } from 'svelte'
import { useField, type CreateField } from './use-field.svelte.js'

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
] as const

type Own = AnyFieldProps & QuantityInputLabels<string | Snippet>

/** What `bind:value` and `bind:unit` give, and what writes to them. */
interface Bindings {
  readonly value: () => unknown
  readonly unit: () => string | undefined
  readonly setValue: (value: never) => unknown
  readonly setUnit: (unit: never) => unknown
}

export interface FieldComponent<State extends FieldState, Attributes> {
  readonly field: ReturnType<typeof useField<State>>
  readonly own: Own & { readonly isStatic: boolean }
  /** The props that are for an element. */
  readonly attributes: Attributes
}

/** All that a component with a field has, apart from its markup. */
export function useFieldComponent<State extends FieldState, Attributes>(
  create: CreateField<State>,
  props: () => object,
  bindings: Bindings,
  moreProps: readonly string[] = [],
): FieldComponent<State, Attributes> {
  const [own, attributes] = $derived(
    splitProps(props(), [...FIELD_PROPS, ...OWN_PROPS, ...moreProps]) as [Own, Attributes],
  )
  const field = useField(create, () => {
    // Taken now: a field commits as it is removed, when `own` may no longer be read.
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
  return {
    field,
    get own() {
      return { ...own, isStatic: !!own.name && isStatic }
    },
    get attributes() {
      return attributes
    },
  }
}
