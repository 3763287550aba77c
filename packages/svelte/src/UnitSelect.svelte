<!--
@component
A dropdown of units. Use `bind:value`, or give it a `view`.
@example
<UnitSelect bind:value={unit} kind={Mass} label="Unit" />
-->
<script lang="ts" generics="U extends string">
  import type { DisplayUnit } from '@unitfield/views'
  import {
    keepThroughReset,
    splitProps,
    UNIT_SELECT_PROPS,
    unitSelect,
    type UnitSelectProps as Own,
  } from '@unitfield/views/internal'
  import type { HTMLSelectAttributes } from 'svelte/elements'
  import { useProvided } from './context.js'
  import { usePreHydrationChoice } from './pre-hydration.js'
  import type { UnitSelectProps } from './props.js'
  import { track } from './stores.js'

  let { value = $bindable(), onChange, ...rest }: UnitSelectProps<U> = $props()
  const ownId = $props.id()
  const provided = useProvided()
  const [own, attributes] = $derived(splitProps(rest, UNIT_SELECT_PROPS) as [Own, HTMLSelectAttributes])
  const id = $derived(attributes.id ?? ownId)
  const chooser = $derived(track(unitSelect(provided({ ...own, value }))))

  function pick(unit: string): void {
    chooser.select(unit)
    value = unit as DisplayUnit<U>
    onChange?.(unit as DisplayUnit<U>)
  }

  usePreHydrationChoice(() => document.getElementById(id), pick)
</script>

<select
  data-unitfield="unit-select"
  aria-label={own.label}
  autocomplete="off"
  {...attributes}
  {id}
  value={chooser.get().unit}
  onchange={(event) => {
    pick(event.currentTarget.value)
    attributes.onchange?.(event)
  }}
  {@attach (select) => keepThroughReset(select, chooser.get().unit)}
>
  {#each chooser.get().groups as { label, options } (label)}
    {#if label}
      <optgroup {label}>
        {#each options as option (option.unit)}<option value={option.unit}>{option.label}</option>{/each}
      </optgroup>
    {:else}
      {#each options as option (option.unit)}<option value={option.unit}>{option.label}</option>{/each}
    {/if}
  {/each}
</select>
