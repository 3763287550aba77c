import { expect, test } from 'vitest'
import * as views from '../../src/index.js'
import { q } from '../helpers.js'

const { createField, Length, Mass, Temperature, UnitPreferences } = views

test.each([
  ['Length', q(180, 'centimetre'), 'foot+inch', '5 ft 10.9 in'],
  ['Length', q(180.25, 'centimetre'), 'inch', '70.96 in'],
  ['Length', q(123_456.7, 'metre'), 'foot', '405,042 ft'],
  ['Temperature', q(36.655, 'celsius'), 'fahrenheit', '97.98 °F'],
  ['Pace', q(4.999, 'minutePerKilometre'), 'minutePerKilometre', '5:00 min/km'],
  ['Length', q(180.25, 'centimetre'), 'centimetre', '180.25 cm'],
  ['Length', q(1, 'mile'), 'metre', '1,609 m'],
  ['Length', q(1, 'foot'), 'inch', '12 in'],
  ['Length', q(1 / 3, 'metre'), 'metre', '0.333 m'],
  ['Mass', q(1, 'gram'), 'pound', '0.0022 lb'],
  ['Temperature', q(37, 'celsius'), 'fahrenheit', '98.6 °F'],
  ['Temperature', q(32.1, 'fahrenheit'), 'celsius', '0.1 °C'],
  ['Temperature', q(36.65, 'celsius'), 'kelvin', '309.8 K'],
  ['Temperature', q(350, 'fahrenheit'), 'celsius', '177 °C'],
])('everyday precision: the %s %j in %s is %s', (kind, amount, unit, text) => {
  expect(views[kind].format(amount, { unit, precision: 'everyday' })).toBe(text)
})

test('the preferences give it to views and fields that have none', () => {
  const preferences = new UnitPreferences({ system: 'us', precision: 'everyday' })
  const texts = (more) => [
    new Mass(80, 'kilogram', { preferences, ...more }).text,
    createField({ kind: Mass, value: q(80, 'kilogram'), preferences, ...more }).state.text,
  ]
  expect([texts(), texts({ precision: { decimals: 2 } })]).toEqual([
    ['176', '176'],
    ['176.37', '176.37'],
  ])
  expect(preferences.toJSON()).not.toHaveProperty('precision')
})

test('limits and steps may be text, in any locale, and a message rounds a limit inwards', () => {
  const field = createField({
    kind: Length,
    unit: 'inch',
    locale: 'de-DE',
    min: '1,500 mm',
    max: '2.5 m',
    step: '1/2 in',
  })
  const messageFor = (text) => (field.setText(text), field.state.validity?.message)
  expect(['59', '99', '60'].map(messageFor)).toEqual([
    'Enter at least 59,06 in.',
    'Enter at most 98,4 in.',
    undefined,
  ])
  field.step()
  expect(field.state.text).toBe('60,5')
  for (const wrong of [{ max: '2 kg' }, { min: 'tall' }, { step: '5 kg' }, { max: '250' }])
    expect(() => createField({ kind: Length, ...wrong }).state).toThrow(TypeError)
})

test('a symbol in place of an id says what was meant', () => {
  for (const symbol of ['kg', 'KG', 'kilograms'])
    expect(() => new Mass(1, symbol)).toThrow("Probably 'kilogram' was meant")
})

test.each([
  [{ value: 5, unit: 'celsius' }, 'kelvin', '278'],
  [{ value: 30.4, unit: 'celsius' }, 'fahrenheit', '86.7'],
])('a field at its limit %j shows the everyday text that other widgets show', (limit, unit, text) => {
  const options = { unit, precision: 'everyday' }
  const field = createField({ kind: Temperature, min: limit, max: limit, value: limit, ...options })
  expect([field.state.text, Temperature.format(limit, { ...options, unitDisplay: 'none' })]).toEqual([
    text,
    text,
  ])
})
