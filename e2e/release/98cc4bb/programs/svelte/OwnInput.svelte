<script lang="ts">
  import { useQuantityInput } from '@unitfield/svelte'
  import { Mass } from '@unitfield/views'

  let kilograms = $state<number | null>(70)
  const field = useQuantityInput(() => ({
    kind: Mass,
    modelUnit: 'kilogram',
    value: kilograms,
    onChange: (value) => (kilograms = value),
  }))
</script>

<label>Weight in {field.state.unitLabel} <input {@attach field.attach} aria-describedby="problem" /></label>
<p id="problem">{field.state.error?.message}</p>
