import { servingsField, type ServingsInputProps } from '@unitfield/views/internal/recipe'
import { computed, h, type Component, type InputHTMLAttributes } from 'vue'
import { component, type Instance } from '../component.js'
import { QuantityInput } from '../quantity-input.js'

/**
 * The number of servings, which scales the recipe.
 * @example
 * <ServingsInput :recipe="recipe" />
 */
export const ServingsInput: new (
  props: ServingsInputProps,
) => Instance<ServingsInputProps, InputHTMLAttributes> = /* @__PURE__ */ component<ServingsInputProps>(
  { name: 'ServingsInput', props: ['recipe'] },
  (props) => {
    const field = computed(() => servingsField(props.recipe))
    return () => h(QuantityInput as Component, field.value)
  },
)
