import { Recipe } from '@unitfield/views/recipe'

const recipe = new Recipe('⅓ cup milk\n2 eggs\n1 bay leaf', { servings: 2 })
recipe.setScales(2, false)
recipe.servings = 6
recipe.lines.map(({ text }) => text) // → ['1 cup milk', '6 eggs', '1 bay leaf']
recipe.setAmount(1, { value: 4, unit: 'count' })
recipe.servings // → 4
