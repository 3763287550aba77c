import { Length } from '@unitfield/views'
import { defineLanguage } from '@unitfield/views/languages'

const trade = defineLanguage({ locale: 'en', spellings: { length: { metre: ['lm', 'linear metres'] } } })
Length.parse('12 lm', { languages: [trade] }) // → { ok: true, quantity: { value: 12, unit: 'metre' } }
