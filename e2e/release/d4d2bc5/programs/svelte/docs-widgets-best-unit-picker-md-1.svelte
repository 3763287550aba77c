<script lang="ts">
  import { BestUnitPicker, QuantityText } from '@unitfield/svelte'
  import { Length } from '@unitfield/views'

  const distance = new Length(1500, 'metre')
</script>

<BestUnitPicker view={distance} units={['metre', 'kilometre', 'mile']} label="Show as" />
<QuantityText view={distance} />
