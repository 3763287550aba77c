<script setup lang="ts">
import { Length, Mass, type LanguagePack } from '@unitfield/views'
import { QuantityInput, useQuantity } from '@unitfield/vue'
import { reactive, ref, shallowRef, watch } from 'vue'
import {
  HEIGHT,
  heightUnitOf,
  loadLanguage,
  LOCALES,
  pretty,
  readLocale,
  readPerson,
  WEIGHT,
} from '../shared/form'

const locale = ref(readLocale())
const languages = shallowRef<LanguagePack[]>([])
watch(locale, async (tag) => (languages.value = await loadLanguage(tag)), { immediate: true })
const sent = readPerson()
const person = reactive({ ...sent.model })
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

  <section v-if="sent.report">
    <h2>What the form sent</h2>
    <pre id="sent">{{ sent.report }}</pre>
  </section>

  <section>
    <h2>Height and weight</h2>
    <p>Switch units as often as you like: the model keeps what was typed.</p>
    <div class="columns">
      <form class="stack">
        <input type="hidden" name="page" value="form" />
        <input type="hidden" name="framework" value="vue" />
        <input type="hidden" name="locale" :value="locale" />
        <QuantityInput
          v-model="person.height"
          :kind="Length"
          v-bind="HEIGHT"
          :locale
          :languages
          :unit="heightUnitOf(sent.model)"
          name="height"
          label="Height"
          required
        />
        <QuantityInput
          v-model="person.weight"
          :kind="Mass"
          v-bind="WEIGHT"
          :locale
          :languages
          name="weight"
          label="Weight"
          required
        />
        <div class="buttons"><button>Save</button> <button type="reset">Reset</button></div>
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
