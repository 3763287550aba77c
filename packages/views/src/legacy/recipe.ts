// The released entry `/adapter/recipe`. It keeps every name and gains none.
export {
  createIngredientList,
  ingredientReading,
  recipeChanges,
  servingsField,
  typedIngredient,
  type IngredientInputProps,
  type IngredientListModel,
  type IngredientListProps,
  type IngredientRow,
  type ServingsInputProps,
} from '../internal/recipe.js'
