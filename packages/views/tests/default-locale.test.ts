import { expect, test } from 'vitest'
import { localeFor } from '../src/text/locale.js'

test('the default locale is what Intl makes of it', () => expect(localeFor()).toEqual(localeFor('en_US')))
