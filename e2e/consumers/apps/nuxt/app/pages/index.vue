<script setup>
import { useFetch } from '#app'
import { Length } from '@unitfield/views'
import { QuantityInput } from '@unitfield/vue'
import { ref } from 'vue'
import { useRoom } from '../stores/room'

const { data: saved } = await useFetch('/height')
const height = ref(saved.value.height)
const room = useRoom()
if (import.meta.server) room.depth.metre = 3
</script>

<template>
  <form method="post" action="/height">
    <QuantityInput
      v-model="height"
      name="height"
      :kind="Length"
      model-unit="centimetre"
      :units="['centimetre', 'inch']"
      label="Height"
    />
    <button>Save</button>
  </form>
  <output>{{ saved.height }}</output>
  <QuantityInput :view="room.depth" label="Depth" />
  <p id="depth">{{ room.depth.centimetre }}</p>
</template>
