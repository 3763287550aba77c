import { Length, Mass } from '@unitfield/views'
import { rangeSchema, readDimensions } from '@unitfield/views/schema'

rangeSchema(Mass, { modelUnit: 'kilogram' })['~standard'].validate('70 to 75 kg') // → { value: [70, 75] }

const sheet = readDimensions(new URLSearchParams('size=21;29.7'), 'size', Length, {
  modelUnit: 'centimetre',
  count: 2,
})
const sides = sheet.ok && sheet.value
sides // → [21, 29.7]
