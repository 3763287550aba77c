import type { DisplayUnit } from '@unitfield/views'
import {
  BEST_UNIT_PICKER_PROPS,
  bestUnitPicker,
  keepRadiosOutOfForm,
  radioGroupName,
  UNIT_SYSTEM_TOGGLE_PROPS,
  unitSystemToggle,
  type BestUnitPickerProps as SharedPickerProps,
  type Chooser,
  type RadioGroupState,
  type UnitSystemToggleProps,
} from '@unitfield/views/internal'
import { h, onMounted, shallowRef, useId, useModel, type RenderFunction } from 'vue'
import { component, type Instance, type WithModel } from './component.js'
import { usePreHydrationChoice } from './pre-hydration.js'
import { useStore } from './stores.js'
import { useProvided } from './unit-provider.js'

function useRadioGroup(
  create: () => Chooser<RadioGroupState>,
  onPick?: (value: string) => void,
): RenderFunction {
  const name = radioGroupName(useId())
  const fieldset = shallowRef<Element>()
  const chooser = useStore(create)
  function pick(value: string): void {
    chooser().select(value)
    onPick?.(value)
  }
  usePreHydrationChoice(pick)
  onMounted(() => keepRadiosOutOfForm(fieldset.value!))
  return () => {
    const { widget, label: legend, options } = chooser().get()
    return h('fieldset', { 'data-unitfield': widget, ref: fieldset }, [
      h('legend', { 'data-part': 'label' }, legend),
      options.map(({ value, label, checked, mark }) =>
        h('label', { key: value, 'data-part': 'option', 'data-best': mark && '' }, [
          h('input', {
            type: 'radio',
            name,
            value,
            checked,
            onChange: () => pick(value),
          }),
          h('span', label),
          mark ? h('span', { 'data-part': 'mark' }, mark) : null,
        ]),
      ),
    ])
  }
}

/**
 * The props of `BestUnitPicker`, for a component that wraps it.
 * @example
 * const props: BestUnitPickerProps = { view: distance }
 */
export type BestUnitPickerProps<U extends string = string, Given extends string = U> = WithModel<
  SharedPickerProps<U, Given>,
  NoInfer<DisplayUnit<U>> | 'best'
>

/**
 * One amount in each unit, with the best one marked. Bind `v-model` to the unit, or give it a `view`.
 * @example
 * <BestUnitPicker :view="distance" label="Show as" />
 */
export const BestUnitPicker: new <U extends string, Given extends string = U>(
  props: BestUnitPickerProps<U, Given>,
) => Instance<BestUnitPickerProps<U, Given>> = /* @__PURE__ */ component<BestUnitPickerProps>(
  {
    name: 'BestUnitPicker',
    props: /* @__PURE__ */ ['modelValue'].concat(BEST_UNIT_PICKER_PROPS),
    emits: ['update:modelValue'],
  },
  (props) => {
    const provided = useProvided()
    const model = useModel(props, 'modelValue')
    return useRadioGroup(
      () => bestUnitPicker(provided({ ...props, value: model.value })),
      (unit) => (model.value = unit),
    )
  },
)

/**
 * Metric, US or UK, for the provider's preferences.
 * @example
 * <UnitSystemToggle :systems="['metric', 'us']" />
 */
export const UnitSystemToggle: new (props: UnitSystemToggleProps) => Instance<UnitSystemToggleProps> =
  /* @__PURE__ */ component<UnitSystemToggleProps>(
    { name: 'UnitSystemToggle', props: UNIT_SYSTEM_TOGGLE_PROPS },
    (props) => {
      const provided = useProvided()
      return useRadioGroup(() => unitSystemToggle(provided(props)))
    },
  )
