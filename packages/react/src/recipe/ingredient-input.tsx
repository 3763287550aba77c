import { splitProps } from '@unitfield/views/internal'
import {
  ingredientReading,
  typedIngredient,
  type IngredientInputProps,
} from '@unitfield/views/internal/recipe'
import type { Ingredient } from '@unitfield/views/recipe'
import { useId, type ComponentPropsWithRef, type ReactNode } from 'react'
import { withRef } from '../elements.js'
import { MODEL_PROPS, useModel, type ModelProps, type WithAttributes } from '../model.js'

type Props = WithAttributes<
  IngredientInputProps & ModelProps<Ingredient | null>,
  ComponentPropsWithRef<'input'>
>

function Input(props: Props): ReactNode {
  const [own, attributes] = splitProps(props, [
    'label',
    'locale',
    'languages',
    'noAmountLabel',
    ...MODEL_PROPS,
  ])
  const [value, setValue] = useModel<Ingredient | null>(own)
  const ownId = useId()
  const id = attributes.id ?? ownId
  return (
    <div data-unitfield="ingredient-input">
      {own.label && (
        <label data-part="label" htmlFor={id}>
          {own.label}
        </label>
      )}
      <div data-part="control">
        <input
          data-part="input"
          aria-describedby={`${id}-reading`}
          {...attributes}
          id={id}
          value={value?.text ?? ''}
          onChange={(event) => setValue(typedIngredient(event.target.value, own))}
        />
      </div>
      <div data-part="reading" id={`${id}-reading`}>
        {ingredientReading(value, own)}
      </div>
    </div>
  )
}

/**
 * One ingredient line, with what was read from it.
 * @example
 * <IngredientInput value={ingredient} onChange={setIngredient} label="Ingredient" />
 */
export const IngredientInput: typeof Input = /* @__PURE__ */ withRef(Input)
