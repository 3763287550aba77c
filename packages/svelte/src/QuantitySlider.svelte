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
  import {
    createSlider,
    fieldHandle,
    sliderParts,
    type SliderState,
    type UnitName,
  } from '@unitfield/views/adapter'
  import { SLIDER_PROPS } from '@unitfield/views/internal'
  import type { HTMLInputAttributes } from 'svelte/elements'
  import Content from './Content.svelte'
  import Descriptions from './Descriptions.svelte'
  import Markers from './Markers.svelte'
  import type { QuantitySliderProps } from './props.js'
  import { useFieldComponent } from './use-field-component.svelte.js'

  // Each bindable prop has two names, for the reason that `QuantityInput` gives.
  let {
    value: givenValue,
    value = $bindable(),
    unit: givenUnit,
    unit = $bindable(),
    rootProps,
    ...rest
  }: QuantitySliderProps<U, ModelUnit, Given> = $props()

  const ownId = $props.id()
  const component = useFieldComponent<SliderState, HTMLInputAttributes>(
    createSlider,
    () => rest,
    {
      value: () => givenValue,
      unit: () => givenUnit,
      setValue: (next) => (value = next),
      setUnit: (next) => (unit = next),
    },
    SLIDER_PROPS,
  )
  const { field } = component
  const { own, attributes } = $derived(component)
  const id = $derived(attributes.id ?? ownId)
  const parts = $derived(sliderParts(field.state, id, own, attributes))
  let input: HTMLInputElement

  const handle = fieldHandle(field, () => input)
  export const { setText, setAmount, commit, step, selectUnit, revert, focus, select } = handle
  const validity = $derived(handle.validity)
  export { validity }
</script>

<div {...rootProps} {...parts.root}>
  {#if own.label}<label {...parts.label} for={id}><Content given={own.label} /></label>{/if}
  <div
    data-part="track"
    style:--uf-low={parts.trackStyle['--uf-low']}
    style:--uf-high={parts.trackStyle['--uf-high']}
  >
    <input
      {...attributes}
      {...parts.input}
      defaultValue={field.state.range.value}
      bind:this={input}
      {@attach field.attach}
    />
    <Markers {parts} />
    {#if parts.value}<input {...parts.value} />{/if}
    {#if parts.drawn}<input {...parts.drawn} />{/if}
  </div>
  <span {...parts.amount}>{field.state.amountText}</span>
  {#if own.hint}<div {...parts.hint}><Content given={own.hint} /></div>{/if}
  <div {...parts.error}><Content given={field.state.error?.message ?? own.error} /></div>
  <Descriptions {parts} />
</div>
