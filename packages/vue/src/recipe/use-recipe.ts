import { recipeChanges } from '@unitfield/views/internal/recipe'
import type { Recipe } from '@unitfield/views/recipe'
import { useTracked } from '../stores.js'

/**
 * A recipe that Vue tracks.
 * @example
 * const recipe = useRecipe(new Recipe('2 eggs')) // <textarea v-model="recipe.text" />
 */
export const useRecipe = (recipe: Recipe): Recipe => useTracked(recipe, recipeChanges(recipe))
