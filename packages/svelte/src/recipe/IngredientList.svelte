<!--
@component
A recipe's lines as they now stand. With `editable`, any one amount scales the rest.
@example
<IngredientList {recipe} editable />
-->
<script lang="ts">
  import { createIngredientList, type IngredientListProps } from '@unitfield/views/internal/recipe'
  import type { HTMLAttributes } from 'svelte/elements'
  import { track, type WithAttributes } from '../stores.js'

  const {
    recipe,
    editable,
    labels,
    ...attributes
  }: WithAttributes<IngredientListProps, HTMLAttributes<HTMLUListElement>> = $props()
  const id = $props.id()
  const create = createIngredientList()
  const list = $derived(track(create({ recipe, editable, labels })))
</script>

<ul data-unitfield="ingredient-list" {...attributes}>
  {#each list.get() as { part, text, controls }, index (index)}
    <li data-part={part}>
      {#if controls}
        {#if controls.before}<span>{controls.before}</span>{/if}
        <input
          data-part="amount"
          aria-label={controls.amountLabel}
          aria-invalid={!!controls.error}
          aria-describedby="{id}-{index}"
          size={controls.amountSize}
          value={controls.amount}
          oninput={(event) => list.type(index, event.currentTarget.value)}
          onblur={list.commit}
          onkeydown={list.keydown}
        />
      {/if}
      <span data-part="name">{text}</span>
      {#if controls}
        <label data-part="scales">
          <input
            type="checkbox"
            aria-label={controls.scalesLabel}
            checked={controls.scales}
            onchange={(event) => recipe.setScales(index, event.currentTarget.checked)}
          />
          {controls.scalesText}
        </label>
        <span data-part="error" id="{id}-{index}" aria-live="polite">{controls.error}</span>
      {/if}
    </li>
  {/each}
</ul>
