import { IngredientList, ServingsInput } from '@unitfield/react/recipe'
import { Recipe } from '@unitfield/views/recipe'

const recipe = new Recipe('1½ cups flour\n2 eggs\n300 ml milk', { servings: 4 })

export default function Pancakes() {
  return (
    <>
      <ServingsInput recipe={recipe} />
      <IngredientList recipe={recipe} editable />
    </>
  )
}
