import { recipeChanges } from '@unitfield/views/internal/recipe'
import type { Recipe } from '@unitfield/views/recipe'
import { useTracked } from '../stores.js'

/**
 * A recipe that renders the component when it changes.
 * @example
 * const { shoppingList } = useRecipe(recipe)
 */
export const useRecipe = (recipe: Recipe): Recipe => useTracked(recipe, recipeChanges)
