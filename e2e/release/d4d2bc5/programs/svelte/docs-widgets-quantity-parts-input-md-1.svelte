<script lang="ts">
  import { QuantityPartsInput } from '@unitfield/svelte'
  import { Length } from '@unitfield/views'

  let height = $state<number | null>(180.34)
</script>

<QuantityPartsInput
  bind:value={height}
  kind={Length}
  modelUnit="centimetre"
  unit="foot+inch"
  label="Height"
/>
<output>{JSON.stringify(height)}</output>
