<script lang="ts">
  import { QuantityText, UnitSystemToggle } from '@unitfield/svelte'
  import { Temperature, UnitPreferences } from '@unitfield/views'

  const preferences = new UnitPreferences({
    system: 'metric',
    precision: 'everyday',
  })
  const oven = new Temperature(180, 'celsius', { preferences })
</script>

<UnitSystemToggle {preferences} />
<QuantityText view={oven} />
