<script setup lang="ts">
import type { Ingredient } from '@unitfield/views/recipe'
import { UnitSystemToggle, useUnitPreferences } from '@unitfield/vue'
import { IngredientInput, IngredientList, ServingsInput, useRecipe } from '@unitfield/vue/recipe'
import { ref } from 'vue'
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
const details = ref({ ...COBBLER })
const extra = ref<Ingredient | null>(null)
const textOf = (event: Event): string => (event.target as HTMLInputElement | HTMLTextAreaElement).value

function add(event: Event): void {
  addIngredient(recipe, event.currentTarget as HTMLFormElement)
  extra.value = null
}
</script>

<template>
  <div class="row">
    <ServingsInput :recipe />
    <UnitSystemToggle :preferences />
    <label class="labelled"
      >Measure
      <select v-model="recipe.measure">
        <option v-for="{ value, label } in MEASURES" :key="label" :value>{{ label }}</option>
      </select>
    </label>
  </div>

  <div class="columns">
    <section>
      <h2>{{ details.title || 'Your recipe' }}</h2>
      <p>Change any amount, and the ticked lines follow.</p>
      <IngredientList :recipe editable />
      <h3>Method</h3>
      <ol id="method">
        <li v-for="(parts, step) in stepsOf(recipe, details.method)" :key="step">
          <component
            :is="type === 'asWritten' ? 'mark' : 'span'"
            v-for="({ type, text }, index) in parts"
            :key="index"
            >{{ text }}</component
          >
        </li>
      </ol>
      <p>A marked figure is as the author wrote it. Check it yourself.</p>
    </section>
    <section>
      <h2>As written</h2>
      <label class="labelled">Title <input v-model="details.title" /></label>
      <label class="labelled"
        >Yield <input :value="details.servings" @input="details = setYield(recipe, details, textOf($event))"
      /></label>
      <p role="status">{{ details.problem }}</p>
      <label class="labelled"
        >Cups and spoons of
        <select v-model="recipe.locale">
          <option v-for="{ locale, label } in COUNTRIES" :key="locale" :value="locale">{{ label }}</option>
        </select>
      </label>
      <label class="labelled"
        >Paste a list of ingredients
        <textarea
          :value="recipe.text"
          @input="details = setIngredients(recipe, details, textOf($event))"
          rows="14"
        />
      </label>
      <form class="stack" @submit.prevent="add">
        <IngredientInput
          v-model="extra"
          :locale="recipe.locale"
          name="ingredient"
          label="Another ingredient"
          placeholder="50g/2oz flaked almonds"
        />
        <div class="buttons"><button>Add</button></div>
      </form>
      <label class="labelled"
        >Paste the method, a step to a line <textarea v-model="details.method" rows="8" />
      </label>
    </section>
  </div>

  <section>
    <h2>Shopping list</h2>
    <ul id="shopping">
      <li v-for="(item, index) in recipe.shoppingList" :key="index">{{ item.text }}</li>
    </ul>
  </section>
</template>
