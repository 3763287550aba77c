import { parseIngredient } from '@unitfield/views/recipe'

const { amount, upTo, name } = parseIngredient('2 to 3 Tbs. lime juice')
amount // → { value: 2, unit: 'tablespoonUS' }
upTo // → { value: 3, unit: 'tablespoonUS' }
name // → 'lime juice'
parseIngredient('225g/8oz caster sugar').alternative // → { value: 8, unit: 'ounce' }
parseIngredient('2 (15-ounce) cans beans').amount // → { value: 2, unit: 'count' }
parseIngredient('pepper, to taste').amount // → null
