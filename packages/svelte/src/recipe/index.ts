import { recipeChanges } from '@unitfield/views/internal/recipe'
import type { Recipe } from '@unitfield/views/recipe'
import { tracked } from '../stores.js'

export { default as IngredientInput } from './IngredientInput.svelte'
export { default as IngredientList } from './IngredientList.svelte'
export { default as ServingsInput } from './ServingsInput.svelte'

/**
 * A recipe that Svelte tracks.
 * @example
 * const recipe = useRecipe(new Recipe('2 eggs')) // <textarea bind:value={recipe.text}></textarea>
 */
export const useRecipe = (recipe: Recipe): Recipe => tracked(recipe, recipeChanges(recipe))
