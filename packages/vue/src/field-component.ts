import type { DisplayUnit, FieldHandle, FieldProps, FieldValue } from '@unitfield/views'
import {
  FIELD_FLAGS,
  FIELD_PROPS,
  type AnyFieldProps,
  type QuantityInputLabels,
  type RefusedText,
} from '@unitfield/views/adapter'
import {
  camelize,
  Comment,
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
import { component, type WithModel } from './component.js'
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

type Slot = 'label' | 'hint' | 'error'
type Content = VNode[] | string | null | undefined

export interface FieldExposed extends FieldHandle {
  readonly $slots: { readonly [Name in Slot]?: () => VNode[] }
}

type Settings = AnyFieldProps & OwnProps

type WithContent = Omit<Settings, Slot> & Readonly<Record<Slot, Content>>

/** `withSlots` is for rendering: it takes the label, the hint and the error from their slots, where those are filled. */
type Setup = (
  settings: ComputedRef<Settings>,
  withSlots: () => WithContent,
  context: SetupContext,
) => () => VNode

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

/** A component with a field's props, events and slots. */
export const fieldComponent = (name: string, setup: Setup): never =>
  component<WithModel<AnyFieldProps, never> & OwnProps>(
    {
      name,
      props: [
        'modelValue',
        'modelModifiers',
        'rootProps',
        'label',
        'hint',
        'error',
        'unitLabel',
        ...FIELD_PROPS,
      ],
      flags: FIELD_FLAGS,
      emits: ['update:modelValue', 'update:unit', 'unitPick', 'errorChange', 'commit'],
      inheritAttrs: false,
    },
    (props, context) => {
      const { emit, slots } = context
      const provider = inject(PREFERENCES, {})
      const instance = getCurrentInstance()!

      /** With `.number` or `.trim`, `emit` would turn refused text or an array into some other value. */
      function updateModel(value: unknown): void {
        const { number, trim } = props.modelModifiers ?? {}
        if (!number && !trim) return emit('update:modelValue', value)
        for (const listener of [instance.vnode.props?.['onUpdate:modelValue'] ?? []].flat()) listener(value)
      }

      const givenProps = usePassedProps(props)
      const settings = computed((): Settings => {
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

      const contentOf = (slot: Slot): Content => {
        const nodes = slots[slot]?.()
        // A `v-if` that is false leaves a comment.
        return nodes?.some((node) => node.type !== Comment && node.children !== '')
          ? nodes
          : settings.value[slot]
      }
      const withSlots = (): WithContent => ({
        ...settings.value,
        label: contentOf('label'),
        hint: contentOf('hint'),
        error: contentOf('error'),
      })
      return setup(settings, withSlots, context)
    },
  )
