<script lang="ts">
  import { QuantitySlider } from '@unitfield/svelte'
  import { Frequency, type Quantity } from '@unitfield/views'

  let tone = $state<Quantity | null>({ value: 400, unit: 'hertz' })
</script>

<QuantitySlider
  bind:value={tone}
  kind={Frequency}
  min="20 Hz"
  max="20 kHz"
  scale="log"
  unit="best"
  label="Tone"
/>
<output>{JSON.stringify(tone)}</output>
