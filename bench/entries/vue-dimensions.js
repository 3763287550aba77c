export { Length } from '@unitfield/views'
export { DimensionsInput } from '@unitfield/vue'
