import { IngredientInput } from '@unitfield/react/recipe'
import type { Ingredient } from '@unitfield/views/recipe'
import { useState } from 'react'

export default function NewLine() {
  const [line, setLine] = useState<Ingredient | null>(null)
  return (
    <>
      <IngredientInput value={line} onChange={setLine} label="Ingredient" />
      <output>{JSON.stringify(line)}</output>
    </>
  )
}
