<script lang="ts">
  import { QuantityInput } from '@unitfield/svelte'
  import { Length, type Quantity } from '@unitfield/views'

  const units = ['centimetre', 'foot+inch'] as const
  let height = $state<Quantity | null>(null)
</script>

<QuantityInput bind:value={height} kind={Length} {units} label="Height" />
<output>{JSON.stringify(height)}</output>
