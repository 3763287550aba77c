import {
  ingredientReading,
  typedIngredient,
  type IngredientInputProps,
} from '@unitfield/views/internal/recipe'
import type { Ingredient } from '@unitfield/views/recipe'
import { h, mergeProps, useId, useModel, type InputHTMLAttributes } from 'vue'
import { component, type Instance, type WithModel } from '../component.js'

type Props = WithModel<IngredientInputProps, Ingredient | null>

/**
 * One ingredient line, with what was read from it.
 * @example
 * <IngredientInput v-model="ingredient" label="Ingredient" />
 */
export const IngredientInput: new (props: Props) => Instance<Props, InputHTMLAttributes> =
  /* @__PURE__ */ component<Props>(
    {
      name: 'IngredientInput',
      props: ['modelValue', 'label', 'locale', 'languages', 'noAmountLabel'],
      emits: ['update:modelValue'],
      inheritAttrs: false,
    },
    (props, { attrs }) => {
      const ownId = useId()
      const model = useModel(props, 'modelValue')
      const onInput = (event: Event): unknown =>
        (model.value = typedIngredient((event.target as HTMLInputElement).value, props))
      return () => {
        const id = (attrs.id as string | undefined) ?? ownId
        const own = {
          'data-part': 'input',
          id,
          'aria-describedby': `${id}-reading`,
          value: model.value?.text ?? '',
          onInput,
        }
        return h('div', { 'data-unitfield': 'ingredient-input' }, [
          props.label ? h('label', { 'data-part': 'label', for: id }, props.label) : null,
          h('div', { 'data-part': 'control' }, h('input', mergeProps(own, attrs))),
          h('div', { 'data-part': 'reading', id: `${id}-reading` }, ingredientReading(model.value, props)),
        ])
      }
    },
  )
