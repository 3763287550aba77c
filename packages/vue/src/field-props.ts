import type { DisplayUnit, FieldHandle, FieldProps, FieldValue } from '@unitfield/views'
import type { AnyFieldProps, QuantityInputLabels, RefusedText } from '@unitfield/views/internal'
import {
  camelize,
  computed,
  getCurrentInstance,
  inject,
  onBeforeUpdate,
  shallowRef,
  toRaw,
  type ComputedRef,
  type HTMLAttributes,
  type SetupContext,
  type VNode,
} from 'vue'
import type { WithModel } from './component.js'
import { PREFERENCES } from './preferences-key.js'

interface OwnProps extends QuantityInputLabels {
  /** Attributes for the outermost element. */
  readonly rootProps?: HTMLAttributes & { readonly [data: `data-${string}`]: unknown }
  /** `v-model.lazy` is `updateOn: 'commit'`. */
  readonly modelModifiers?: { readonly lazy?: boolean; readonly number?: boolean; readonly trim?: boolean }
}

/** A field's props, as `v-model` binds them. */
export type FieldComponentProps<U extends string, ModelUnit, Given extends string, Keep> = OwnProps &
  WithModel<
    Omit<FieldProps<U, ModelUnit, Given, Keep>, 'onChange' | 'onUnitChange'>,
    NoInfer<FieldValue<U, ModelUnit> | RefusedText<Keep>>
  > & {
    readonly 'onUpdate:unit'?: (unit: NoInfer<DisplayUnit<U>>) => void
  }

export type Slot = 'label' | 'hint' | 'error'

export interface FieldExposed extends FieldHandle {
  readonly $slots: { readonly [Name in Slot]?: () => VNode[] }
}

export type Settings = AnyFieldProps & OwnProps

export type VueProps = WithModel<AnyFieldProps, never> & OwnProps

/**
 * Most of a field's forty props are left out, and tracking them all would be most of the cost of mounting. So only those
 * that are passed are tracked. Any change of props updates the component, which is when a new one is noticed.
 */
function usePassedProps<Props extends object>(props: Props): () => Props {
  const instance = getCurrentInstance()!
  const namesNow = (): (keyof Props)[] =>
    Object.keys(instance.vnode.props ?? {})
      .map(camelize)
      .filter((name) => name in toRaw(props)) as (keyof Props)[]
  const names = shallowRef(namesNow())
  onBeforeUpdate(() => {
    const next = namesNow()
    if (next.some((name) => !names.value.includes(name))) names.value = next
  })
  return () => {
    const set = {} as Props
    for (const name of names.value) set[name] = props[name]
    return set
  }
}

/** Turns a component's props and events into the props of its field. */
export function useSettings(props: VueProps, emit: SetupContext['emit']): ComputedRef<Settings> {
  const provider = inject(PREFERENCES, {})
  const instance = getCurrentInstance()!

  /** With `.number` or `.trim`, `emit` would turn refused text or an array into some other value. */
  function updateModel(value: unknown): void {
    const { number, trim } = props.modelModifiers ?? {}
    if (!number && !trim) return emit('update:modelValue', value)
    for (const listener of [instance.vnode.props?.['onUpdate:modelValue'] ?? []].flat()) listener(value)
  }

  const givenProps = usePassedProps(props)
  return computed((): Settings => {
    const given = givenProps()
    return Object.assign<Settings, Settings>(given, {
      preferences: given.preferences ?? provider.preferences,
      value: given.modelValue,
      updateOn: given.modelModifiers?.lazy ? 'commit' : given.updateOn,
      onChange: updateModel,
      onCommit: (value) => emit('commit', value),
      onUnitChange: (unit) => emit('update:unit', unit),
      onUnitPick: (unit) => emit('unitPick', unit),
      onErrorChange: (error) => emit('errorChange', error),
    })
  })
}
