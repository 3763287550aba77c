export { quantitySchema, type QuantitySchema } from './quantity-schema.js'
export { readQuantity, type ReadResult } from './read-quantity.js'
export type { SchemaOptions } from './check.js'
export { dimensionsSchema, rangeSchema, readDimensions, readRange, type GroupReadResult } from './groups.js'
