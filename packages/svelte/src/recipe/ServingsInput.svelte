<!--
@component
The number of servings, which scales the recipe.
@example
<ServingsInput {recipe} />
-->
<script lang="ts">
  import { servingsField, type ServingsInputProps } from '@unitfield/views/internal/recipe'
  import type { HTMLInputAttributes } from 'svelte/elements'
  import QuantityInput from '../QuantityInput.svelte'

  const {
    recipe,
    ...attributes
  }: ServingsInputProps & Omit<HTMLInputAttributes, 'value' | 'min' | 'max' | 'step'> = $props()
  const field = $derived(servingsField(recipe))
</script>

<QuantityInput {...field} {...attributes as object} />
