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
  import {
    createRangeSlider,
    fieldHandle,
    rangeSliderParts,
    type RangeSliderState,
    type UnitName,
  } from '@unitfield/views/adapter'
  import { RANGE_SLIDER_PROPS } from '@unitfield/views/internal'
  import type { HTMLFieldsetAttributes } from 'svelte/elements'
  import Content from './Content.svelte'
  import Descriptions from './Descriptions.svelte'
  import Markers from './Markers.svelte'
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

  const component = useFieldComponent<RangeSliderState, HTMLFieldsetAttributes>(
    createRangeSlider,
    () => rest,
    {
      value: () => givenValue,
      unit: () => givenUnit,
      setValue: (next) => (value = next),
      setUnit: (next) => (unit = next),
    },
    RANGE_SLIDER_PROPS,
  )
  const ownId = $props.id()
  const { field } = component
  const { own, attributes } = $derived(component)
  const parts = $derived(rangeSliderParts(field.state, attributes.id ?? ownId, own, attributes))
  let track: HTMLElement

  const handle = fieldHandle(component.field, () => track) as unknown as GroupHandle
  export const { setText, setAmount, commit, step, selectUnit, revert, focus, select } = handle
  const validity = $derived(handle.validity)
  export { validity }
</script>

<fieldset {...attributes} {...parts.root}>
  {#if own.label}<legend {...parts.label}><Content given={own.label} /></legend>{/if}
  <div
    data-part="track"
    style:--uf-low={parts.trackStyle['--uf-low']}
    style:--uf-high={parts.trackStyle['--uf-high']}
    bind:this={track}
    {@attach field.attach}
  >
    {#each parts.thumbs as thumb, index (index)}<input {...thumb.input} defaultValue={thumb.value} />{/each}
    <Markers {parts} />
    {#if parts.value}<input {...parts.value} />{/if}
    {#if parts.drawn}<input {...parts.drawn} />{/if}
  </div>
  <span {...parts.amount}>{field.state.amountText}</span>
  {#if own.hint}<div {...parts.hint}><Content given={own.hint} /></div>{/if}
  <div {...parts.error}><Content given={parts.message ?? own.error} /></div>
  <Descriptions {parts} />
</fieldset>
