<script lang="ts">
  import { IngredientInput } from '@unitfield/svelte/recipe'
  import type { Ingredient } from '@unitfield/views/recipe'

  let line = $state<Ingredient | null>(null)
</script>

<IngredientInput bind:value={line} label="Ingredient" />
<output>{JSON.stringify(line)}</output>
