<script setup lang="ts">
import { Length, Mass, type LanguagePack } from '@unitfield/views'
import { QuantityInput, useQuantity } from '@unitfield/vue'
import { reactive, ref, shallowRef, watch } from 'vue'
import { HEIGHT, loadLanguage, LOCALES, PERSON, pretty, WEIGHT } from '../shared/form'

const locale = ref('en-US')
const languages = shallowRef<LanguagePack[]>([])
watch(locale, async (tag) => (languages.value = await loadLanguage(tag)))
const person = reactive({ ...PERSON })
const saved = ref('')
const length = useQuantity(Length, 1, 'metre')
</script>

<template>
  <div class="row">
    <label class="labelled"
      >Locale
      <select v-model="locale">
        <option v-for="(name, tag) in LOCALES" :key="tag" :value="tag">{{ name }}</option>
      </select>
    </label>
  </div>

  <section>
    <h2>Height and weight</h2>
    <p>Switch units as often as you like: the model keeps what was typed.</p>
    <div class="columns">
      <form class="stack" @submit.prevent="saved = 'Saved.'" @input="saved = ''" @reset="saved = ''">
        <QuantityInput
          v-model="person.height"
          :kind="Length"
          v-bind="HEIGHT"
          :locale
          :languages
          label="Height"
          required
        />
        <QuantityInput
          v-model="person.weight"
          :kind="Mass"
          v-bind="WEIGHT"
          :locale
          :languages
          label="Weight"
          required
        />
        <div class="buttons">
          <button>Save</button> <button type="reset">Reset</button> <output>{{ saved }}</output>
        </div>
      </form>
      <pre id="person">{{ pretty(person) }}</pre>
    </div>
  </section>

  <section>
    <h2>Converter</h2>
    <p>Type <code>5' 11"</code>, <code>1,5 m</code> or <code>3 1/2 in</code> into any field.</p>
    <div class="columns">
      <div class="fields">
        <QuantityInput :view="length" unit="foot+inch" :locale :languages label="Feet and inches" />
        <QuantityInput :view="length" unit="centimetre" :locale :languages label="Centimetres" />
        <QuantityInput
          :view="length"
          unit="inch"
          :precision="{ fraction: 16 }"
          :locale
          :languages
          label="Inches, to 1/16"
        />
        <QuantityInput :view="length" unit="metre" :locale :languages label="Metres" />
      </div>
      <pre id="length">{{ pretty(length.quantity) }}</pre>
    </div>
  </section>
</template>
