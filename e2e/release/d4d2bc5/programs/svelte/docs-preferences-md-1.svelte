<script lang="ts">
  import { QuantityInput, UnitProvider, UnitSystemToggle } from '@unitfield/svelte'
  import { Length, Mass, UnitPreferences } from '@unitfield/views'

  const preferences = new UnitPreferences({ system: 'metric', precision: 'everyday' })
</script>

<UnitProvider {preferences}>
  <UnitSystemToggle />
  <QuantityInput kind={Length} defaultValue="180 cm" label="Height" />
  <QuantityInput kind={Mass} defaultValue="80 kg" label="Weight" />
</UnitProvider>
