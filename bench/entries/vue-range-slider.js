export { Length } from '@unitfield/views'
export { QuantityRangeSlider } from '@unitfield/vue'
