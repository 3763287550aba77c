import type { FieldState } from '@unitfield/views'
import {
  FIELD_FLAGS,
  FIELD_PROPS,
  fieldHandle,
  type Attributes,
  type ComponentDefinition,
  type ControlParts,
  type PartAttributes,
  type TrackParts,
} from '@unitfield/views/internal'
import {
  Comment,
  getCurrentInstance,
  h,
  inject,
  onBeforeUnmount,
  onMounted,
  shallowRef,
  ssrContextKey,
  useId,
  warn,
  type VNode,
} from 'vue'
import { component } from './component.js'
import { element, type Child } from './element.js'
import { useSettings, type Slot, type VueProps } from './field-props.js'
import { usePreHydrationChoice } from './pre-hydration.js'
import { useField } from './stores.js'

type Content = VNode[] | string | undefined

/** What a control's own markup is made from. */
interface RenderContext<State, Parts> {
  readonly state: State
  readonly parts: Parts
  /** Renders one of the inputs. The control is attached to the first. */
  readonly input: (attributes: PartAttributes, text: string, index?: number) => VNode
  readonly hiddenInputs: VNode[]
  readonly select: Child
}

const OWN_PROPS = ['modelValue', 'modelModifiers', 'rootProps', 'label', 'hint', 'error', 'unitLabel']

export const renderMarkers = ({ markers }: TrackParts): VNode[] =>
  markers.map(({ attributes, style, text }) => h('span', { ...attributes, style }, text))

const renderSelect = (state: FieldState, attributes: object): Child =>
  state.units.length > 0 &&
  h(
    'select',
    { ...attributes, key: 'select' },
    state.units.map(({ unit, label, name }) =>
      h('option', { key: unit, value: unit, 'aria-label': name, selected: unit === state.unit }, label),
    ),
  )

/** A component with a field's props, events and slots. `renderControl` returns what stands between the label and the hint. */
export const fieldComponent = <State extends FieldState, Parts extends ControlParts>(
  name: string,
  definition: ComponentDefinition<State, Parts>,
  renderControl: (context: RenderContext<State, Parts>) => VNode[],
): never =>
  component<VueProps>(
    {
      name,
      props: [...OWN_PROPS, ...FIELD_PROPS, ...definition.props],
      flags: [...FIELD_FLAGS, ...(definition.flags ?? [])],
      emits: ['update:modelValue', 'update:unit', 'unitPick', 'errorChange', 'commit'],
      inheritAttrs: false,
    },
    (props, { attrs, emit, expose, slots }) => {
      const { el, scopeId } = getCurrentInstance()!.vnode
      // A component has its element this early only during hydration.
      const isFromServer = !!(el ?? inject(ssrContextKey, null))
      if ('value' in attrs) warn('Unitfield: `value` is ignored in Vue. Use `v-model` or `:model-value`.')
      const ownId = useId()
      const settings = useSettings(props, emit)
      const [field, readState] = useField(definition, () => settings.value)
      const firstInput = shallowRef<HTMLInputElement>()
      onMounted(() => onBeforeUnmount(field.attach(firstInput.value)))
      usePreHydrationChoice(field.selectUnit)
      expose(fieldHandle(field, () => firstInput.value, readState))
      const onChange = (event: Event): void => field.selectUnit((event.target as HTMLSelectElement).value)

      function contentOf(slot: Slot): Content {
        const nodes = slots[slot]?.()
        // A `v-if` that is false leaves a comment.
        const isFilled = nodes?.some((node) => node.type !== Comment && node.children !== '')
        return isFilled ? nodes : (settings.value[slot] ?? undefined)
      }

      return () => {
        const state = readState()
        const [label, hint, error] = [contentOf('label'), contentOf('hint'), contentOf('error')]
        const isStatic = isFromServer && !firstInput.value
        const id = (attrs.id as string | undefined) ?? ownId
        const parts = definition.getParts(
          state,
          id,
          { ...settings.value, label, hint, error, isStatic },
          attrs as Attributes,
        )
        const { isFieldset, preview } = parts
        const input = (attributes: PartAttributes, text: string, index = 0): VNode =>
          element('input', {
            // A `class` lands on the input, where the parent's scoped styles would otherwise not reach.
            ...(!isFieldset && { ...attrs, ...(scopeId && { [scopeId]: '' }) }),
            ...attributes,
            // `^` sets only the attribute, for a server's HTML. The field sets the text itself.
            '^value': text,
            key: index,
            ref: index === 0 ? firstInput : undefined,
          })
        const hiddenInputs = parts.hiddenInputs.map((attributes) => h('input', attributes))
        return element(
          isFieldset ? 'fieldset' : 'div',
          { ...(isFieldset ? attrs : settings.value.rootProps), ...parts.root },
          [
            !!label && h(isFieldset ? 'legend' : 'label', parts.label, label),
            ...renderControl({
              state,
              parts,
              input,
              hiddenInputs,
              select: renderSelect(state, { ...parts.select, onChange }),
            }),
            preview && h('div', { ...preview.attributes, key: 'preview' }, preview.text),
            !!hint && h('div', parts.hint, hint),
            h('div', { ...parts.error, key: 'error' }, parts.errorContent as Content),
            ...parts.descriptions.map(({ attributes, text }) =>
              h('span', { ...attributes, key: `${attributes.id}` }, text),
            ),
          ],
        )
      }
    },
  )
