export { Length } from '@unitfield/views'
export { QuantityPartsInput } from '@unitfield/vue'
