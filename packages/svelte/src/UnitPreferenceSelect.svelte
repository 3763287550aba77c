<!--
@component
One row of a settings screen: a dropdown that reads and writes the preference for a kind or a purpose.
@example
<UnitPreferenceSelect kind={BodyHeight} label="Height" />
-->
<script lang="ts" generics="U extends string">
  import {
    keepThroughReset,
    splitProps,
    UNIT_PREFERENCE_SELECT_PROPS,
    unitPreferenceSelect,
    type UnitPreferenceSelectProps as Own,
  } from '@unitfield/views/internal'
  import type { HTMLSelectAttributes } from 'svelte/elements'
  import { useProvided } from './context.js'
  import { usePreHydrationChoice } from './pre-hydration.js'
  import type { UnitPreferenceSelectProps } from './props.js'
  import { track } from './stores.js'

  const { class: className, style, ...rest }: UnitPreferenceSelectProps<U> = $props()
  const ownId = $props.id()
  const provided = useProvided()
  const [own, attributes] = $derived(
    splitProps(rest, UNIT_PREFERENCE_SELECT_PROPS) as unknown as [Own, HTMLSelectAttributes],
  )
  const id = $derived(attributes.id ?? ownId)
  const chooser = $derived(track(unitPreferenceSelect(provided(own))))

  usePreHydrationChoice(
    () => document.getElementById(id),
    (unit) => chooser.select(unit),
  )
</script>

<div data-unitfield="unit-preference" class={className} {style}>
  {#if own.label}<label data-part="label" for={id}>{own.label}</label>{/if}
  <select
    data-part="select"
    autocomplete="off"
    {...attributes}
    {id}
    value={chooser.get().value}
    onchange={(event) => {
      chooser.select(event.currentTarget.value)
      attributes.onchange?.(event)
    }}
    {@attach (select) => keepThroughReset(select, chooser.get().value)}
  >
    {#each chooser.get().options as { value, label } (value)}<option {value}>{label}</option>{/each}
  </select>
</div>
