<!--
@component
One ingredient line, with what was read from it.
@example
<IngredientInput bind:value={ingredient} label="Ingredient" />
-->
<script lang="ts">
  import {
    ingredientReading,
    typedIngredient,
    type IngredientInputProps,
  } from '@unitfield/views/internal/recipe'
  import type { HTMLInputAttributes } from 'svelte/elements'
  import type { WithAttributes } from '../stores.js'

  let {
    value = $bindable(),
    label,
    locale,
    languages,
    noAmountLabel,
    ...attributes
  }: WithAttributes<IngredientInputProps, HTMLInputAttributes> = $props()
  const ownId = $props.id()
  const id = $derived(attributes.id ?? ownId)
</script>

<div data-unitfield="ingredient-input">
  {#if label}<label data-part="label" for={id}>{label}</label>{/if}
  <div data-part="control">
    <input
      data-part="input"
      aria-describedby="{id}-reading"
      {...attributes}
      {id}
      bind:value={() => value?.text ?? '', (text) => (value = typedIngredient(text, { locale, languages }))}
    />
  </div>
  <div data-part="reading" id="{id}-reading">
    {ingredientReading(value, { locale, languages, noAmountLabel })}
  </div>
</div>
