import { UnitPreferences } from '@unitfield/views'
import { provideUnitPreferences } from '@unitfield/vue'
import { defineNuxtPlugin } from '#app'

export default defineNuxtPlugin(({ vueApp }) => {
  vueApp.use(provideUnitPreferences, new UnitPreferences({ system: 'metric' }))
})
