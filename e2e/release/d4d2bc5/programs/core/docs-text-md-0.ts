import { Length, Volume } from '@unitfield/views'

Length.parse(`5' 11"`) // → { ok: true, quantity: { value: 71, unit: 'inch' } }
Length.parse('1,5', { unit: 'metre' }) // → { ok: true, quantity: { value: 1.5, unit: 'metre' } }
Volume.parse('2 gal', { locale: 'en-GB' }) // → { ok: true, quantity: { value: 2, unit: 'gallonUK' } }
Length.parse(' ') // → { ok: true, quantity: null }

const result = Length.parse('5 kg')
const error = result.ok ? null : result.error
error // → { code: 'unknown-unit', message: '“kg” is not a unit that fits here.', start: 2, end: 4 }
