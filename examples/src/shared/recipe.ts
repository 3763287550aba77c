import { UnitPreferences, type Quantity } from '@unitfield/views'
import { ovenSetting, Recipe } from '@unitfield/views/recipe'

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

export function createCobbler(): { preferences: UnitPreferences; recipe: Recipe } {
  const preferences = new UnitPreferences({ system: 'us' })
  return { preferences, recipe: new Recipe(PLUM_COBBLER, { servings: 4, preferences }) }
}

export const MEASURES: { value: Recipe['measure']; label: string }[] = [
  { value: null, label: 'As written' },
  { value: 'cups', label: 'Cups' },
  { value: 'grams', label: 'Grams' },
]

const OVEN: Quantity = { value: 375, unit: 'fahrenheit' }

export function ovenText(system: UnitPreferences['system']): string {
  const { celsius, fahrenheit, gasMark } = ovenSetting(OVEN)
  return { metric: `${celsius} °C`, us: `${fahrenheit} °F`, uk: `${celsius} °C, gas mark ${gasMark}` }[system]
}
