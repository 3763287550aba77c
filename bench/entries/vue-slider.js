export { Length } from '@unitfield/views'
export { QuantitySlider } from '@unitfield/vue'
