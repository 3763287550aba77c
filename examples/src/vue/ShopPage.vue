<script setup lang="ts">
import { Mass } from '@unitfield/views'
import {
  DimensionsInput,
  QuantityInput,
  QuantityRangeInput,
  QuantityRangeSlider,
  QuantitySlider,
  UnitProvider,
  UnitSelect,
  UnitSystemToggle,
  useQuantity,
} from '@unitfield/vue'
import { reactive, ref } from 'vue'
import {
  byWeight,
  CAPACITY,
  createStock,
  HEAT,
  oneLineEach,
  readProduct,
  RUNNING,
  savedPreferences,
  SIZE,
  WEIGHT,
  WEIGHT_UNITS,
} from '../shared/shop'

const preferences = savedPreferences()
const sent = readProduct()
const product = reactive({ ...sent.model })
const stock = ref(createStock())
const column = useQuantity(Mass, null, 'kilogram', { preferences, units: WEIGHT_UNITS })
</script>

<template>
  <UnitProvider :preferences>
    <UnitSystemToggle :systems="['metric', 'us']" />
    <section v-if="sent.report">
      <h2>What the form sent</h2>
      <pre id="sent">{{ sent.report }}</pre>
    </section>

    <section>
      <h2>Product</h2>
      <form class="columns">
        <input type="hidden" name="page" value="shop" />
        <input type="hidden" name="framework" value="vue" />
        <div class="stack">
          <DimensionsInput
            v-model="product.size"
            v-bind="SIZE"
            name="size"
            label="Parcel"
            hint="Try 12 x 8 x 4 in"
            required
          />
          <QuantityInput v-model="product.weight" v-bind="WEIGHT" name="weight" label="Weight" />
          <QuantityRangeInput
            v-model="product.shipping"
            v-bind="HEAT"
            name="shipping"
            label="In transit"
            hint="Try -10 to 50"
          />
          <QuantityRangeSlider v-model="product.running" v-bind="RUNNING" name="running" label="In use" />
          <QuantitySlider v-model="product.capacity" v-bind="CAPACITY" name="capacity" label="Capacity" />
          <div class="buttons"><button>Save</button> <button type="reset">Reset</button></div>
        </div>
        <pre id="product">{{ oneLineEach(product) }}</pre>
      </form>
    </section>

    <section>
      <h2>Stock</h2>
      <p>Each weight is kept in kilograms, whatever the column shows.</p>
      <table class="editable">
        <thead>
          <tr>
            <th>Item</th>
            <th>Weight <UnitSelect :view="column" label="Column's unit" unit-display="short" /></th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="item in stock" :key="item.name">
            <th scope="row">{{ item.name }}</th>
            <td>
              <QuantityInput
                v-model="item.weight"
                v-bind="WEIGHT"
                :unit="column.unit"
                :aria-label="item.name"
              />
            </td>
          </tr>
        </tbody>
      </table>
      <div class="buttons"><button @click="stock = byWeight(stock)">Sort by weight</button></div>
    </section>
  </UnitProvider>
</template>
