<script lang="ts">
  import { QuantityInput, QuantityText } from '@unitfield/svelte'
  import { Length, type Quantity } from '@unitfield/views'
  import '@unitfield/views/style.css'

  let height = $state<Quantity | null>(null)
</script>

<QuantityInput bind:value={height} kind={Length} units={['centimetre', 'foot+inch']} label="Height" />
<p><QuantityText value={height} kind={Length} unit="centimetre" /></p>
