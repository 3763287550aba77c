<!--
@component
Two range inputs over one track, with a label and their amounts. Its model is `[low, high]`. Use `bind:value`.
@example
<QuantityRangeSlider bind:value={band} kind={Temperature} modelUnit="celsius" min={5} max={30} label="Comfort" />
-->
<script
  lang="ts"
  generics="U extends string, ModelUnit extends UnitName<U> | undefined = undefined, Given extends string = U"
>
  import type { GroupHandle } from '@unitfield/views'
  import { RANGE_SLIDER, type UnitName } from '@unitfield/views/internal'
  import Frame from './Frame.svelte'
  import Track from './Track.svelte'
  import type { QuantityRangeSliderProps } from './props.js'
  import { useFieldComponent } from './use-field-component.svelte.js'

  // Each bindable prop has two names, for the reason that `QuantityInput` gives.
  let {
    value: givenValue,
    value = $bindable(),
    unit: givenUnit,
    unit = $bindable(),
    ...rest
  }: QuantityRangeSliderProps<U, ModelUnit, Given> = $props()

  const id = $props.id()
  const component = useFieldComponent(RANGE_SLIDER, id, () => rest, {
    value: () => givenValue,
    unit: () => givenUnit,
    setValue: (next) => (value = next),
    setUnit: (next) => (unit = next),
  })
  const { parts } = $derived(component)

  export const { setText, setAmount, commit, step, selectUnit, revert, focus, select } =
    component.handle as unknown as GroupHandle
  const validity = $derived(component.handle.validity)
  export { validity }
</script>

<Frame {component}>
  <Track {parts} amount={component.state.amountText} {@attach component.attach}>
    {#each parts.thumbs as thumb, index (index)}<input {...thumb.input} defaultValue={thumb.value} />{/each}
  </Track>
</Frame>
