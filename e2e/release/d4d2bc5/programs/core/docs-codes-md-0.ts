import { Mass } from '@unitfield/views'
import { defineCodec } from '@unitfield/views/codes'

const weight = defineCodec(Mass, { kilogram: 'KG', pound: 'LB' }, { value: 'weight', unit: 'uom' })
weight.read({ weight: '81.650', uom: 'KG' }) // → { value: 81.65, unit: 'kilogram' }
weight.write({ value: 2, unit: 'stone' }) // → { weight: 28, uom: 'LB' }
