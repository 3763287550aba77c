<script lang="ts">
  import { QuantityText, UnitSelect } from '@unitfield/svelte'
  import { Length } from '@unitfield/views'

  const distance = new Length(1500, 'metre')
</script>

<UnitSelect view={distance} label="Unit" />
<QuantityText view={distance} />
