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
  PRODUCT,
  RUNNING,
  savedPreferences,
  SIZE,
  WEIGHT,
  WEIGHT_UNITS,
} from '../shared/shop'

const preferences = savedPreferences()
const product = reactive({ ...PRODUCT })
const stock = ref(createStock())
const column = useQuantity(Mass, null, 'kilogram', { preferences, units: WEIGHT_UNITS })
</script>

<template>
  <UnitProvider :preferences>
    <UnitSystemToggle :systems="['metric', 'us']" />
    <section>
      <h2>Product</h2>
      <form class="columns" @submit.prevent>
        <div class="stack">
          <DimensionsInput
            v-model="product.size"
            v-bind="SIZE"
            label="Parcel"
            hint="Try 12 x 8 x 4 in"
            required
          />
          <QuantityInput v-model="product.weight" v-bind="WEIGHT" label="Weight" />
          <QuantityRangeInput
            v-model="product.shipping"
            v-bind="HEAT"
            label="In transit"
            hint="Try -10 to 50"
          />
          <QuantityRangeSlider v-model="product.running" v-bind="RUNNING" label="In use" />
          <QuantitySlider v-model="product.capacity" v-bind="CAPACITY" label="Capacity" />
          <div class="buttons"><button type="reset">Reset</button></div>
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
