import { Length, Mass } from '@unitfield/views'
import { fhirQuantity, isoDuration, quantitativeValue } from '@unitfield/views/codes'

fhirQuantity(Mass).write({ value: 180, unit: 'pound' }).code // → '[lb_av]'
quantitativeValue(Length).read({ value: '30.5', unitCode: 'CMT' }) // → { value: 30.5, unit: 'centimetre' }
isoDuration.read('PT2H15M') // → { value: 135, unit: 'minute' }
