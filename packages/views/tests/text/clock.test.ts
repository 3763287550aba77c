import { expect, test } from 'vitest'
import { Time } from '../../src/index.js'
import { LOCALES, q } from '../helpers.js'

test.each([
  [q(3723, 'second'), 'hour+minute+second', '1:02:03'],
  [q(5, 'minute'), 'hour+minute+second', '0:05:00'],
  [q(3700, 'second'), 'minute+second', '61:40'],
  [q(-65.25, 'second'), 'minute+second', '-1:05.25'],
  [q(1.9999, 'hour'), 'hour+minute', '2:00'],
  [q(90, 'minute'), 'minute', '90 min'],
  [q(36, 'hour'), 'day+hour', '1 d 12 h'],
])('%j in %s is %s', (amount, unit, text) => expect(Time.format(amount, { unit, clock: true })).toBe(text))

test('a clock is asked for, keeps to a precision, and is spoken in words', () => {
  const options = { unit: 'minute+second', precision: { decimals: 1 } }
  expect(Time.format(q(65, 'second'), options)).toBe('1 min 5.0 s')
  expect(new Time(65, 'second', { ...options, clock: true }).text).toBe('1:05.0')
  expect(Time.format(q(65, 'second'), { ...options, clock: true, unitDisplay: 'long' })).toBe(
    '1 minute 5.0 seconds',
  )
})

test.each(LOCALES)('a clock reads back in %s', (locale) => {
  for (const [amount, unit] of [
    [q(3605.125, 'second'), 'hour+minute+second'],
    [q(-75_005.5, 'second'), 'minute+second'],
    [q(65, 'minute'), 'hour+minute'],
  ]) {
    const options = { unit, locale, clock: true }
    expect(Time.parse(Time.format(amount, options), options).quantity).toEqual(amount)
  }
})
