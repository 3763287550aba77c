<!-- @component A field's own dropdown. -->
<script lang="ts">
  import { keepThroughReset } from '@unitfield/views/internal'
  import type { FieldComponent } from './use-field-component.svelte.js'

  const { component }: { component: FieldComponent } = $props()
  const { units, unit } = $derived(component.state)
</script>

{#if units.length > 0}
  <select
    {...component.parts.select}
    value={unit}
    onchange={(event) => component.handle.selectUnit(event.currentTarget.value)}
    {@attach (select) => keepThroughReset(select, unit)}
  >
    {#each units as option (option.unit)}<option value={option.unit} aria-label={option.name}>
        {option.label}
      </option>{/each}
  </select>
{/if}
