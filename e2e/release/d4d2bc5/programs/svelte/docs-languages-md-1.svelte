<script lang="ts">
  import { QuantityInput } from '@unitfield/svelte'
  import { Mass, type Quantity } from '@unitfield/views'
  import { de } from '@unitfield/views/languages/de'

  const languages = [de]
  let weight = $state<Quantity | null>(null)
</script>

<QuantityInput bind:value={weight} kind={Mass} locale="de-DE" {languages} label="Gewicht" />
<output>{JSON.stringify(weight)}</output>
