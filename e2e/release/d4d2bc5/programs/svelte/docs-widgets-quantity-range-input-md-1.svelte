<script lang="ts">
  import { QuantityRangeInput } from '@unitfield/svelte'
  import { Mass } from '@unitfield/views'

  let band = $state<[number | null, number | null]>([60, null])
</script>

<QuantityRangeInput
  bind:value={band}
  kind={Mass}
  modelUnit="kilogram"
  units={['kilogram', 'pound']}
  label="Weight"
/>
<output>{JSON.stringify(band)}</output>
