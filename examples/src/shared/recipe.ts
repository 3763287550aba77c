import { UnitPreferences } from '@unitfield/views'
import { Recipe, type InstructionPart } from '@unitfield/views/recipe'

const PLUM_COBBLER = `For the fruit:
1½ lb plums, halved (about 4 cups)
⅓ cup sugar
Juice of 1 lemon

For the topping:
1¼ cups flour
2 tbsp sugar
1½ tsp baking powder
⅛ tsp salt
6 tbsp butter, plus 1 tbsp for the dish
½ cup milk
cream, to serve`

/** What the page keeps beside the recipe's lines. */
export interface Details {
  readonly title: string
  readonly servings: string
  readonly method: string
  /** What is wrong with `servings`. */
  readonly problem: string
}

const BLANK: Details = { title: '', servings: '', method: '', problem: '' }

export const COBBLER: Details = {
  problem: '',
  title: 'Plum cobbler',
  servings: 'Serves 4',
  method: `Heat the oven to 375°F. Grease a 9-inch dish with 1 tbsp of the butter.
Toss the plums in the dish with ⅓ cup of the sugar and the juice of 1 lemon.
Rub the remaining 6 tbsp butter into the dry ingredients, then stir in the ½ cup of milk.
Drop the dough on the fruit in 8 mounds, and bake for 35 minutes.`,
}

export function createCobbler(): { preferences: UnitPreferences; recipe: Recipe } {
  const preferences = new UnitPreferences({ system: 'us' })
  return {
    preferences,
    recipe: new Recipe(PLUM_COBBLER, { servings: COBBLER.servings, locale: 'en-US', preferences }),
  }
}

export const MEASURES: { value: Recipe['measure']; label: string }[] = [
  { value: null, label: 'As written' },
  { value: 'cups', label: 'Cups' },
  { value: 'grams', label: 'Grams' },
]

export const COUNTRIES: { locale: string; label: string }[] = [
  { locale: 'en-US', label: 'United States' },
  { locale: 'en-GB', label: 'United Kingdom' },
  { locale: 'en-AU', label: 'Australia' },
  { locale: 'en-CA', label: 'Canada' },
]

/** Says how many the recipe is written for. Text that has no number gives a `problem`. */
export function setYield(recipe: Recipe, details: Details, servings: string): Details {
  try {
    recipe.originalServings = servings
    return { ...details, servings, problem: '' }
  } catch {
    const problem = `Give a number. Until then the recipe counts as written for ${recipe.originalServings}.`
    return { ...details, servings, problem }
  }
}

/** An edited cobbler is still the cobbler, and another recipe may share a line or two with it. */
function startingDetailsFor(text: string): Details {
  const lines = new Set(text.split('\n'))
  return PLUM_COBBLER.split('\n').filter((line) => line && lines.has(line)).length > 3 ? COBBLER : BLANK
}

/** Another recipe drops the cobbler's details, and an undo brings them back. What the person wrote stays. */
export function setIngredients(recipe: Recipe, details: Details, text: string): Details {
  const [before, after] = [startingDetailsFor(recipe.text), startingDetailsFor(text)]
  recipe.text = text
  if (before === after) return details
  const detail = (name: keyof Details): string => (details[name] === before[name] ? after : details)[name]
  const next = { ...details, title: detail('title'), method: detail('method') }
  if (details.servings !== before.servings) return next
  recipe.originalServings = 1
  return setYield(recipe, next, after.servings)
}

/** This form is read in the page, as leaving it would lose a pasted recipe. */
export function addIngredient(recipe: Recipe, form: HTMLFormElement): void {
  const line = `${new FormData(form).get('ingredient') ?? ''}`.trim()
  if (line) recipe.text += `\n${line}`
}

export const stepsOf = (recipe: Recipe, method: string): (readonly InstructionPart[])[] =>
  method
    .split('\n')
    .filter((step) => step.trim())
    .map((step) => recipe.instruction(step).parts)
