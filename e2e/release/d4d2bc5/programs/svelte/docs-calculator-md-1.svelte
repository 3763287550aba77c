<script lang="ts">
  import { QuantityInput } from '@unitfield/svelte'
  import { Length, type Quantity } from '@unitfield/views'
  import { expressionReader } from '@unitfield/views/math'

  const reader = expressionReader()
  let width = $state<Quantity | null>(null)
</script>

<QuantityInput bind:value={width} kind={Length} unit="centimetre" {reader} preview label="Width" />
<output>{JSON.stringify(width)}</output>
