<script lang="ts">
  import { IngredientList, ServingsInput } from '@unitfield/svelte/recipe'
  import { Recipe } from '@unitfield/views/recipe'

  const recipe = new Recipe('1½ cups flour\n2 eggs\n300 ml milk', { servings: 4 })
</script>

<ServingsInput {recipe} />
<IngredientList {recipe} editable />
