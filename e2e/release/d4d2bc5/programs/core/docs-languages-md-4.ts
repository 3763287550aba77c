import { Area, Length, Mass, UnitPreferences } from '@unitfield/views'
import { de } from '@unitfield/views/languages/de'
import { ru } from '@unitfield/views/languages/ru'

const languages = [de, ru]
Area.parse('80 qm', { locale: 'de-DE', languages }) // → { ok: true, quantity: { value: 80, unit: 'squareMetre' } }
Length.format({ value: 2, unit: 'metre' }, { locale: 'ru', languages, unitDisplay: 'long' }) // → '2 метра'

const preferences = new UnitPreferences({ locale: 'ja-JP', languages })
const { ja } = await import('@unitfield/views/languages/ja')
preferences.languages = [...preferences.languages, ja]
new Mass('70キロ', { preferences }).kilogram // → 70
