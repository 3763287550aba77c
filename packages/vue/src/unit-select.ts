import type { DisplayUnit } from '@unitfield/views'
import { UNIT_SELECT_PROPS, unitSelect, type UnitSelectProps as SharedProps } from '@unitfield/views/internal'
import { h, useModel, type SelectHTMLAttributes } from 'vue'
import { component, type Instance, type WithModel } from './component.js'
import { usePreHydrationChoice } from './pre-hydration.js'
import { useStore } from './stores.js'
import { useProvided } from './unit-provider.js'

/**
 * The props of `UnitSelect`, for a component that wraps it.
 * @example
 * const props: UnitSelectProps = { kind: Mass }
 */
export type UnitSelectProps<U extends string = string> = WithModel<SharedProps<U>, NoInfer<DisplayUnit<U>>>

/**
 * A dropdown of units. Bind `v-model`, or give it a `view`.
 * @example
 * <UnitSelect v-model="unit" :kind="Mass" label="Unit" />
 */
export const UnitSelect: new <U extends string>(
  props: UnitSelectProps<U>,
) => Instance<UnitSelectProps<U>, SelectHTMLAttributes> = /* @__PURE__ */ component<UnitSelectProps>(
  {
    name: 'UnitSelect',
    props: /* @__PURE__ */ ['modelValue'].concat(UNIT_SELECT_PROPS),
    emits: ['update:modelValue'],
  },
  (props) => {
    const provided = useProvided()
    const model = useModel(props, 'modelValue')
    const chooser = useStore(() => unitSelect(provided({ ...props, value: model.value })))
    function pick(unit: string): void {
      chooser().select(unit)
      model.value = unit
    }
    usePreHydrationChoice(pick)
    return () => {
      const { unit: chosen, groups } = chooser().get()
      return h(
        'select',
        {
          'data-unitfield': 'unit-select',
          'aria-label': props.label,
          autocomplete: 'off',
          onChange: (event: Event) => pick((event.target as HTMLSelectElement).value),
        },
        groups.flatMap((group) => {
          const options = group.options.map(({ unit, label }) =>
            h('option', { key: unit, value: unit, selected: unit === chosen }, label),
          )
          return group.label ? h('optgroup', { key: group.label, label: group.label }, options) : options
        }),
      )
    }
  },
)
