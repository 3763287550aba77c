import {
  UNIT_PREFERENCE_SELECT_PROPS,
  unitPreferenceSelect,
  type UnitPreferenceSelectProps,
} from '@unitfield/views/internal'
import { h, mergeProps, useId, type SelectHTMLAttributes } from 'vue'
import { component, type Instance } from './component.js'
import { usePreHydrationChoice } from './pre-hydration.js'
import { useStore } from './stores.js'
import { useProvided } from './unit-provider.js'

/**
 * One row of a settings screen: a dropdown that reads and writes the preference for a kind or a purpose.
 * @example
 * <UnitPreferenceSelect :kind="BodyHeight" label="Height" />
 */
export const UnitPreferenceSelect: new <U extends string>(
  props: UnitPreferenceSelectProps<U>,
) => Instance<UnitPreferenceSelectProps<U>, SelectHTMLAttributes> =
  /* @__PURE__ */ component<UnitPreferenceSelectProps>(
    { name: 'UnitPreferenceSelect', props: UNIT_PREFERENCE_SELECT_PROPS, inheritAttrs: false },
    (props, { attrs }) => {
      const provided = useProvided()
      const ownId = useId()
      const chooser = useStore(() => unitPreferenceSelect(provided(props)))
      const pick = (unit: string): void => chooser().select(unit)
      usePreHydrationChoice(pick)
      return () => {
        const { value: chosen, options } = chooser().get()
        const { class: className, style, id = ownId, ...attributes } = attrs
        const select = {
          'data-part': 'select',
          id,
          autocomplete: 'off',
          onChange: (event: Event) => pick((event.target as HTMLSelectElement).value),
        }
        return h('div', { 'data-unitfield': 'unit-preference', class: className, style }, [
          props.label ? h('label', { 'data-part': 'label', for: id }, props.label) : null,
          h(
            'select',
            mergeProps(select, attributes),
            options.map(({ value, label }) =>
              h('option', { key: value, value, selected: value === chosen }, label),
            ),
          ),
        ])
      }
    },
  )
