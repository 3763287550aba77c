<!-- @component A field's own dropdown. -->
<script lang="ts">
  import type { Field } from '@unitfield/views'
  import { keepThroughReset, type PartAttributes } from '@unitfield/views/adapter'

  const { field, attributes }: { field: Pick<Field, 'state' | 'selectUnit'>; attributes: PartAttributes } =
    $props()
</script>

{#if field.state.units.length > 0}
  <select
    {...attributes}
    value={field.state.unit}
    onchange={(event) => field.selectUnit(event.currentTarget.value)}
    {@attach (select) => keepThroughReset(select, field.state.unit)}
  >
    {#each field.state.units as option (option.unit)}<option value={option.unit} aria-label={option.name}>
        {option.label}
      </option>{/each}
  </select>
{/if}
