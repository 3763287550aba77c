import { Length } from '@unitfield/views'
import { readQuantity } from '@unitfield/views/schema'

const sent = new URLSearchParams('height=71|inch')
const height = readQuantity(sent, 'height', Length, { modelUnit: 'centimetre', max: 250 })
height // → { ok: true, value: 180.34, quantity: { value: 71, unit: 'inch' } }
