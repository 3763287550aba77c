import { fr } from '@unitfield/views/languages/fr'
import { Recipe } from '@unitfield/views/recipe'

const recipe = new Recipe('1 cuillère à soupe de miel\n2 à 3 oeufs', { locale: 'fr-FR', languages: [fr] })
recipe.servings = 2
recipe.lines.map(({ text }) => text) // → ['2 cuillères à soupe de miel', '4–6 oeufs']
