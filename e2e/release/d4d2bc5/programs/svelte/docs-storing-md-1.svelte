<script lang="ts">
  import { QuantityInput } from '@unitfield/svelte'
  import { Mass } from '@unitfield/views'

  let kilograms = $state<number | null>(80)
</script>

<QuantityInput
  bind:value={kilograms}
  kind={Mass}
  modelUnit="kilogram"
  units={['kilogram', 'pound']}
  label="Weight"
/>
<output>{JSON.stringify(kilograms)}</output>
