<script lang="ts">
  import { UnitSystemToggle, useUnitPreferences } from '@unitfield/svelte'
  import { IngredientInput, IngredientList, ServingsInput, useRecipe } from '@unitfield/svelte/recipe'
  import type { Ingredient } from '@unitfield/views/recipe'
  import {
    addIngredient,
    COBBLER,
    COUNTRIES,
    createCobbler,
    MEASURES,
    setIngredients,
    setYield,
    stepsOf,
  } from '../shared/recipe'

  const cobbler = createCobbler()
  const preferences = useUnitPreferences(cobbler.preferences)
  const recipe = useRecipe(cobbler.recipe)
  let details = $state({ ...COBBLER })
  let extra = $state<Ingredient | null>(null)

  function add(event: SubmitEvent): void {
    event.preventDefault()
    addIngredient(recipe, event.currentTarget as HTMLFormElement)
    extra = null
  }
</script>

<div class="row">
  <ServingsInput {recipe} />
  <UnitSystemToggle {preferences} />
  <label class="labelled">
    Measure
    <select bind:value={recipe.measure}>
      {#each MEASURES as { value, label } (label)}<option {value}>{label}</option>{/each}
    </select>
  </label>
</div>

<div class="columns">
  <section>
    <h2>{details.title || 'Your recipe'}</h2>
    <p>Change any amount, and the ticked lines follow.</p>
    <IngredientList {recipe} editable />
    <h3>Method</h3>
    <ol id="method">
      {#each stepsOf(recipe, details.method) as parts, step (step)}
        <li>
          {#each parts as { type, text }, index (index)}{#if type === 'asWritten'}<mark>
                {text}
              </mark>{:else}{text}{/if}{/each}
        </li>
      {/each}
    </ol>
    <p>A marked figure is as the author wrote it. Check it yourself.</p>
  </section>
  <section>
    <h2>As written</h2>
    <label class="labelled">Title <input bind:value={details.title} /></label>
    <label class="labelled">
      Yield <input
        value={details.servings}
        oninput={(event) => (details = setYield(recipe, details, event.currentTarget.value))}
      />
    </label>
    <p role="status">{details.problem}</p>
    <label class="labelled">
      Cups and spoons of
      <select bind:value={recipe.locale}>
        {#each COUNTRIES as { locale, label } (locale)}<option value={locale}>{label}</option>{/each}
      </select>
    </label>
    <label class="labelled">
      Paste a list of ingredients <textarea
        value={recipe.text}
        oninput={(event) => (details = setIngredients(recipe, details, event.currentTarget.value))}
        rows="14"></textarea>
    </label>
    <form class="stack" onsubmit={add}>
      <IngredientInput
        bind:value={extra}
        locale={recipe.locale}
        name="ingredient"
        label="Another ingredient"
        placeholder="50g/2oz flaked almonds"
      />
      <div class="buttons"><button>Add</button></div>
    </form>
    <label class="labelled">
      Paste the method, a step to a line <textarea bind:value={details.method} rows="8"></textarea>
    </label>
  </section>
</div>

<section>
  <h2>Shopping list</h2>
  <ul id="shopping">
    {#each recipe.shoppingList as item, index (index)}<li>{item.text}</li>{/each}
  </ul>
</section>
