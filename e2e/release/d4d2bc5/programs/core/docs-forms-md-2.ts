import { Length } from '@unitfield/views'
import { quantitySchema } from '@unitfield/views/schema'

const { jsonSchema } = quantitySchema(Length, { modelUnit: 'centimetre', max: '2.5 m', required: true })[
  '~standard'
]
jsonSchema.output({ target: 'draft-07' }) // → { type: 'number', maximum: 250, description: 'In centimetres.' }
