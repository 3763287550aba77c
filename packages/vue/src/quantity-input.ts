import type { DisplayUnit, FieldProps, FieldValue } from '@unitfield/views'
import {
  createController,
  earlyChoice,
  FIELD_PROPS,
  fieldParts,
  tie,
  type AnyFieldProps,
  type Attributes,
  type QuantityInputLabels,
  type RefusedText,
  type UnitName,
} from '@unitfield/views/adapter'
import {
  Comment,
  computed,
  getCurrentInstance,
  h,
  inject,
  onBeforeUnmount,
  onMounted,
  shallowRef,
  ssrContextKey,
  useId,
  watchEffect,
  type HTMLAttributes,
  type InputHTMLAttributes,
  type VNode,
} from 'vue'
import { component, type Instance, type WithModel } from './component.js'
import { PREFERENCES } from './preferences-key.js'

interface OwnProps extends QuantityInputLabels {
  /** Attributes for the outermost element. */
  readonly rootProps?: HTMLAttributes & { readonly [data: `data-${string}`]: unknown }
  /** `v-model.lazy` is `updateOn: 'commit'`. */
  readonly modelModifiers?: { readonly lazy?: boolean }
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
> = OwnProps &
  WithModel<
    Omit<FieldProps<U, ModelUnit, Given, Keep>, 'onChange' | 'onUnitChange'>,
    NoInfer<FieldValue<U, ModelUnit> | RefusedText<Keep>>
  > & {
    readonly 'onUpdate:unit'?: (unit: NoInfer<DisplayUnit<U>>) => void
  }

type Content = 'label' | 'hint' | 'error'

/**
 * A label, a text input, its unit and its error. Bind `v-model` and `v-model:unit`, or give it a `view`.
 * @example
 * <QuantityInput v-model="height" :kind="Length" :units="['centimetre', 'foot+inch']" label="Height" />
 */
export const QuantityInput: new <
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean = false,
>(
  props: QuantityInputProps<U, ModelUnit, Given, Keep>,
) => Instance<QuantityInputProps<U, ModelUnit, Given, Keep>, Omit<InputHTMLAttributes, 'value'>> & {
  readonly $slots: { readonly [Name in Content]?: () => VNode[] }
  focus(): void
  /** Drops unfinished text and its error. */
  revert(): void
} = /* @__PURE__ */ component<WithModel<AnyFieldProps, never> & OwnProps>(
  {
    name: 'QuantityInput',
    props: /* @__PURE__ */ [
      'modelValue',
      'modelModifiers',
      'rootProps',
      'label',
      'hint',
      'error',
      'unitLabel',
    ].concat(FIELD_PROPS),
    flags: ['required', 'disabled', 'readonly', 'keepRefused', 'preview', 'wheel'],
    emits: ['update:modelValue', 'update:unit', 'errorChange', 'commit'],
    inheritAttrs: false,
  },
  (props, { attrs, emit, expose, slots }) => {
    const ownId = useId()
    // Only hydration gives a component its element this early.
    const { el, scopeId } = getCurrentInstance()!.vnode
    const isFromServer = el ?? inject(ssrContextKey, null)
    const provider = inject(PREFERENCES, {})
    // Reading reactive props is most of the cost of mounting, so it is done once.
    const settings = computed((): AnyFieldProps => ({
      ...props,
      preferences: props.preferences ?? provider.preferences,
      value: props.modelValue,
      updateOn: props.modelModifiers?.lazy ? 'commit' : props.updateOn,
      onChange: (value) => emit('update:modelValue', value),
      onCommit: (value) => emit('commit', value),
      onUnitChange: (unit) => emit('update:unit', unit),
      onErrorChange: (error) => emit('errorChange', error),
    }))
    // The bare controller, as `createField` would also ship what only an application's own input needs.
    const controller = createController(settings.value)
    const latest = shallowRef(controller.store.get())
    watchEffect((onCleanup) => onCleanup(controller.store.subscribe((state) => (latest.value = state))))
    watchEffect(() => controller.update(settings.value))
    const selectUnit = (unit: string): void => controller.act((editor) => editor.selectUnit(unit))
    const input = shallowRef<HTMLInputElement>()
    onMounted(() => {
      const picked = earlyChoice(input.value!.parentElement)
      onBeforeUnmount(tie(input.value!, controller))
      if (picked) selectUnit(picked)
    })
    expose({ focus: () => input.value?.focus(), revert: () => controller.act((editor) => editor.revert()) })
    const onChange = (event: Event): void => selectUnit((event.target as HTMLSelectElement).value)
    function contentOf(name: Content): VNode[] | string | null | undefined {
      const nodes = slots[name]?.()
      // A `v-if` that is false leaves a comment.
      return nodes?.some((node) => node.type !== Comment && node.children !== '') ? nodes : props[name]
    }

    return () => {
      const state = latest.value
      const { required, disabled, readonly, units } = state
      const id = (attrs.id as string | undefined) ?? ownId
      const [label, hint, error] = (['label', 'hint', 'error'] as const).map(contentOf)
      const parts = fieldParts(
        state,
        id,
        { ...settings.value, label, hint, error, isStatic: !!isFromServer && !input.value },
        attrs as Attributes,
      )
      return h('div', { ...props.rootProps, ...parts.root }, [
        !!label && h('label', { ...parts.label, for: id }, label),
        h('div', { 'data-part': 'control' }, [
          h('input', {
            ...attrs,
            ...parts.input,
            // A `class` lands here, where the parent's scoped styles would otherwise not reach.
            ...(scopeId && { [scopeId]: '' }),
            // Only the attribute: the text itself is the field's.
            '^value': state.text,
            required,
            disabled,
            readonly,
            ref: input,
          }),
          [parts.value, parts.drawn].map((hidden) => hidden && h('input', { ...hidden, disabled })),
          h('span', { ...parts.unit, hidden: units.length > 0 }, state.unitLabel),
          units.length > 0 &&
            h(
              'select',
              { ...parts.select, autocomplete: 'off', disabled, onChange },
              units.map(({ unit, label }) =>
                h('option', { key: unit, value: unit, selected: unit === state.unit }, label),
              ),
            ),
        ]),
        props.preview && h('div', parts.preview, state.preview),
        !!hint && h('div', parts.hint, hint),
        h('div', parts.error, state.error?.message ?? error!),
      ])
    }
  },
)
