import { expect, test } from 'vitest'
import { Ratio, Time } from '../../src/index.js'
import { PACKS, q } from '../helpers.js'

test.each([
  ['fr-FR', 1, {}, /^1\san$/],
  ['fr-FR', 2, {}, /^2\sans$/],
  ['pl-PL', 2, { unitDisplay: 'long' }, /^2 lata$/],
  ['pl-PL', 2, { unitDisplay: 'long', precision: { decimals: 1 } }, /^2,0 roku$/],
])('in %s, the name agrees with %d years', (locale, value, options, text) => {
  for (const languages of [[], PACKS])
    expect(Time.format(q(value, 'year'), { ...options, locale, languages })).toMatch(text)
})

test.each(['en-US', 'de-DE', 'de-CH', 'fr-FR', 'es-ES', 'it-IT', 'sv-SE', 'ru-RU'])(
  'a percent sign is spaced as %s has it',
  (locale) => {
    for (const languages of [[], PACKS]) {
      const text = Ratio.format(q(65, 'percent'), { locale, languages })
      expect(text).toBe(new Intl.NumberFormat(locale, { style: 'percent' }).format(0.65))
      expect(Ratio.parse(text, { locale, languages }).quantity).toEqual(q(65, 'percent'))
    }
  },
)
