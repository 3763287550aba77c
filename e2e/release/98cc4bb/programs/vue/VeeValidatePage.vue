<script setup lang="ts">
import { Length, type Quantity } from '@unitfield/views'
import { QuantityInput } from '@unitfield/vue'
import { useField } from 'vee-validate'

const { value, handleBlur } = useField<Quantity | null>('height')
</script>

<template>
  <QuantityInput v-model="value" :kind="Length" label="Height" @blur="handleBlur" />
</template>
