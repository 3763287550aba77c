<script lang="ts">
  import { QuantityInput } from '@unitfield/svelte'
  import { Mass, type Quantity } from '@unitfield/views'

  let weight = $state<Quantity | null>({ value: 80, unit: 'kilogram' })
</script>

<QuantityInput
  bind:value={weight}
  kind={Mass}
  units={['kilogram', 'pound']}
  min="1 kg"
  max="500 kg"
  stepper
  label="Weight"
/>
<output>{JSON.stringify(weight)}</output>
