import { unobserved } from '@unitfield/views/internal'
import { servingsField, type ServingsInputProps } from '@unitfield/views/internal/recipe'
import { useMemo, type ComponentPropsWithRef, type ReactNode } from 'react'
import { withRef } from '../elements.js'
import { QuantityInput } from '../quantity-input.js'

type Attributes = Omit<
  ComponentPropsWithRef<'input'>,
  'value' | 'defaultValue' | 'onChange' | 'min' | 'max' | 'step'
>

function Servings({ recipe, ...attributes }: ServingsInputProps & Attributes): ReactNode {
  const target = unobserved(recipe)
  const field = useMemo(() => servingsField(target), [target])
  return <QuantityInput {...field} {...attributes} />
}

/**
 * The number of servings, which scales the recipe.
 * @example
 * <ServingsInput recipe={recipe} />
 */
export const ServingsInput: typeof Servings = /* @__PURE__ */ withRef(Servings)
