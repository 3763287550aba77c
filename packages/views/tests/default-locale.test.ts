import { expect, test } from 'vitest'
import { localeFor } from '../src/text/locale.js'

test('the default locale is what Intl makes of it', () => {
  const [spared, made] = [localeFor(), localeFor('en_US')].map((locale) => ({
    ...locale,
    percentSpace: locale.percentSpace(),
  }))
  expect(spared).toEqual(made)
})
