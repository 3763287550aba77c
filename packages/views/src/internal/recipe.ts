// A separate entry, so that a development server loads recipes only where they are used.
import { createStore, type Store } from '../field/core/store.js'
import type { FieldProps } from '../field/types.js'
import { parseIngredient, type Ingredient } from '../recipe/reading/parse-ingredient.js'
import type { Recipe } from '../recipe/recipe.js'
import { plainKitchenAmount } from '../recipe/writing/kitchen-format.js'
import { localeOf, type LanguageOptions } from '../text/language.js'
import { defineQuantity } from '../view/define-quantity.js'
import { inLanguage } from '../widgets/labels.js'

export {
  createIngredientList,
  type IngredientListModel,
  type IngredientListProps,
  type IngredientRow,
} from '../widgets/ingredient-list.js'

/** The props of `ServingsInput`. */
export interface ServingsInputProps {
  /** The recipe to scale. */
  readonly recipe: Recipe
  /**
   * The visible label.
   * @default 'Servings'
   */
  readonly label?: string
}

const Servings = /* @__PURE__ */ defineQuantity({ id: 'servings', units: { serving: { symbol: '' } } })

/** The props that make a `QuantityInput` edit a recipe's servings. */
export const servingsField = (
  recipe: Recipe,
): Pick<FieldProps, 'view' | 'min' | 'max'> & { label: string } => ({
  label: inLanguage({ servings: 'Servings' }, recipe).servings,
  view: Servings.derive(() => ({ value: recipe.servings, unit: 'serving' }), {
    locale: recipe.locale,
    languages: recipe.languages,
    set: (quantity) => (recipe.servings = quantity?.value ?? recipe.originalServings),
  }),
  min: { value: 0.25, unit: 'serving' },
  max: { value: 10_000, unit: 'serving' },
})

/** The props of `IngredientInput`. */
export interface IngredientInputProps extends LanguageOptions {
  /** The line as it was read, or `null`. */
  readonly value?: Ingredient | null
  /** The visible label. */
  readonly label?: string
  /**
   * Shown for a line in which no amount was found.
   * @default 'No amount'
   */
  readonly noAmountLabel?: string
}

/** The model of `IngredientInput` for what was typed. */
export const typedIngredient = (text: string, props: IngredientInputProps): Ingredient | null =>
  text ? parseIngredient(text, props) : null

/** How `IngredientInput` shows what it has read. */
export function ingredientReading(
  ingredient: Ingredient | null | undefined,
  props: IngredientInputProps,
): string {
  if (!ingredient?.text.trim()) return ''
  const { amount, upTo, name } = ingredient
  const words = inLanguage({ about: 'about', noAmount: 'No amount' }, props)
  const read = amount && plainKitchenAmount(amount, { upTo, keepsFigure: true }, localeOf(props))
  return [
    read ? `${read.about ? `${words.about} ` : ''}${read.text}` : (props.noAmountLabel ?? words.noAmount),
    name,
  ]
    .filter(Boolean)
    .join(' · ')
}

/** Changes whenever anything that can be read from a recipe does. */
export const recipeChanges = (recipe: Recipe): Store<unknown> =>
  createStore(() => [
    recipe.text,
    recipe.servings,
    recipe.originalServings,
    recipe.measure,
    recipe.system,
    recipe.locale,
    recipe.lines,
    recipe.shoppingList,
  ])
