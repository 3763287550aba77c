import { recipeChanges } from '@unitfield/views/internal/recipe'
import type { Recipe } from '@unitfield/views/recipe'
import { injectTracked } from '../stores.js'

/**
 * A recipe that Angular tracks.
 * @example
 * readonly recipe = injectRecipe(new Recipe('2 eggs')) // <textarea [(ngModel)]="recipe.text"></textarea>
 */
export const injectRecipe = (recipe: Recipe): Recipe => injectTracked(recipe, recipeChanges(recipe))
