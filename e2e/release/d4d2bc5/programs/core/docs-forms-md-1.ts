import { Length } from '@unitfield/views'
import { quantitySchema } from '@unitfield/views/schema'

const { validate } = quantitySchema(Length, { modelUnit: 'centimetre', max: 250 })['~standard']
validate(`5' 11"`) // → { value: 180.34 }
validate('71|inch') // → { value: 180.34 }
validate({ value: 2, unit: 'metre' }) // → { value: 200 }
validate(300) // → { issues: [{ message: 'Enter at most 250 cm.', code: 'out-of-range' }] }
