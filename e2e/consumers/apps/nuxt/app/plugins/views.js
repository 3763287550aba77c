import { definePayloadPlugin, definePayloadReducer, definePayloadReviver } from '#app'
import { Length } from '@unitfield/views'
import { useQuantity } from '@unitfield/vue'

export default definePayloadPlugin(() => {
  definePayloadReducer('Length', (view) => view instanceof Length && [view.toJSON()])
  definePayloadReviver('Length', ([quantity]) => useQuantity(Length, quantity))
})
