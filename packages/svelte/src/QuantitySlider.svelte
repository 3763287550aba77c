<!--
@component
A range input that moves on the display unit's grid, with a label and its amount. Use `bind:value`, or give it a `view`.
@example
<QuantitySlider bind:value={heat} kind={Temperature} modelUnit="celsius" min={5} max={30} label="Heat" />
-->
<script
  lang="ts"
  generics="U extends string, ModelUnit extends UnitName<U> | undefined = undefined, Given extends string = U"
>
  import { SLIDER, type UnitName } from '@unitfield/views/internal'
  import Frame from './Frame.svelte'
  import Track from './Track.svelte'
  import type { QuantitySliderProps } from './props.js'
  import { useFieldComponent } from './use-field-component.svelte.js'

  // Each bindable prop has two names, for the reason that `QuantityInput` gives.
  let {
    value: givenValue,
    value = $bindable(),
    unit: givenUnit,
    unit = $bindable(),
    ...rest
  }: QuantitySliderProps<U, ModelUnit, Given> = $props()

  const id = $props.id()
  const component = useFieldComponent(SLIDER, id, () => rest, {
    value: () => givenValue,
    unit: () => givenUnit,
    setValue: (next) => (value = next),
    setUnit: (next) => (unit = next),
  })
  const { parts } = $derived(component)

  export const { setText, setAmount, commit, step, selectUnit, revert, focus, select } = component.handle
  const validity = $derived(component.handle.validity)
  export { validity }
</script>

<Frame {component}>
  <Track {parts} amount={component.state.amountText}>
    <input
      {...component.attributes}
      {...parts.input}
      defaultValue={component.state.range.value}
      {@attach component.attach}
    />
  </Track>
</Frame>
