<script lang="ts">
  import { QuantityInput, UnitProvider, UnitSystemToggle, useQuantity } from '@unitfield/svelte'
  import { Length, UnitPreferences } from '@unitfield/views'

  const preferences = new UnitPreferences({ system: 'metric' })
  const width = useQuantity(Length, 1, 'metre')
</script>

<UnitProvider {preferences}>
  <UnitSystemToggle />
  <QuantityInput view={width} label="Width" />
  <label>Inches <input type="number" bind:value={width.inch} /></label>
</UnitProvider>
