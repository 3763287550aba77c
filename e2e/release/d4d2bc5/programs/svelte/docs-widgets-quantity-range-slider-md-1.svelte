<script lang="ts">
  import { QuantityRangeSlider } from '@unitfield/svelte'
  import { Temperature } from '@unitfield/views'

  let band = $state<[number | null, number | null]>([18, 22])
</script>

<QuantityRangeSlider
  bind:value={band}
  kind={Temperature}
  modelUnit="celsius"
  min={5}
  max={30}
  label="Comfort"
/>
<output>{JSON.stringify(band)}</output>
