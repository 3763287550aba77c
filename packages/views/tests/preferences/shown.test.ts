import { expect, test } from 'vitest'
import * as views from '../../src/index.js'
import cases from '../cases/shown.json' with { type: 'json' }
import { q } from '../helpers.js'

const { preferredUnit, UnitPreferences } = views

test.each([
  ...cases,
  { kind: 'Mass', text: '80 kg', system: 'uk', unit: 'best', usage: 'person', shows: '^12 st 8 lb$' },
  { kind: 'Length', text: '20 m', system: 'us', usage: 'road', shows: '^70 ft$' },
  { kind: 'Length', text: '10.2 km', system: 'us', usage: 'road', shows: '^6\\.3 mi$' },
  { kind: 'Length', text: '412 m', system: 'metric', usage: 'road', shows: '^412 m$' },
  { kind: 'Temperature', text: '33 °F', system: 'metric', usage: 'weather', shows: '^1 °C$' },
  { kind: 'Temperature', text: '37.5 °C', system: 'us', usage: 'fever', shows: '^99\\.5 °F$' },
  { kind: 'Pressure', text: '1013 hPa', system: 'us', usage: 'baromtrc', shows: '^29\\.91 inHg$' },
])('$text under $system matches $shows', ({ kind, text, system, shows, ...options }) => {
  const preferences = new UnitPreferences({ system, usages: preferredUnit })
  const view = new views[kind](views[kind].parse(text).quantity, {
    ...options,
    preferences,
    precision: 'everyday',
  })
  expect(`${view}`).toMatch(new RegExp(shows))
})

test("a field has its usage's precision, and states a limit more finely", () => {
  const preferences = new UnitPreferences({ system: 'us', usages: preferredUnit, precision: 'everyday' })
  const field = views.createField({
    kind: views.Length,
    defaultValue: '400 m',
    max: '410 m',
    usage: 'road',
    preferences,
  })
  expect(field.state.text).toBe('1300')
  field.setText('2000')
  expect(field.state.validity.message).toBe('Enter at most 1,345 ft.')
})

test.each([
  ['Length', q(100, 'metre'), 'en-GB-u-ms-ussystem', 'road', 'yard'],
  ['Mass', q(80, 'kilogram'), 'en-US-u-ms-uksystem', 'person', 'pound'],
  ['Volume', q(9, 'litre'), 'en-GB-u-ms-ussystem', 'fluid', 'gallonUS'],
  ['Length', q(3, 'kilometre'), 'en-US-u-rg-abzzzz', 'road', 'mile'],
  ['Length', q(3, 'kilometre'), 'en-US-x-u-ms-metric', 'road', 'mile'],
  ['Length', q(3, 'kilometre'), 'en-LR', 'road', 'mile'],
  ['Temperature', q(20, 'celsius'), 'en-LR', 'weather', 'celsius'],
  ['BloodGlucose', null, 'de-DE', 'blood-glucose', 'milligramPerDecilitre'],
  ['BloodGlucose', null, 'en-GB', 'blood-glucose', 'millimolePerLitre'],
])('CLDR has %s %j in %s for %s in %s', (kind, quantity, locale, usage, unit) => {
  expect(preferredUnit(views[kind], quantity, { locale, usage })).toBe(unit)
})

test.each([
  ['Temperature', 'celsius', 'en-BS', 'fahrenheit'],
  ['Temperature', 'kelvin', 'en-BS', 'kelvin'],
  ['Temperature', 'fahrenheit', 'en-LR', 'celsius'],
  ['TemperatureDifference', 'deltaCelsius', 'es-PR', 'deltaFahrenheit'],
  ['TemperatureDifference', 'deltaCelsius', 'de-u-mu-fahrenhe', 'deltaFahrenheit'],
  ['BloodGlucose', 'millimolePerLitre', 'fr-FR', 'milligramPerDecilitre'],
  ['BloodGlucose', 'milligramPerDecilitre', 'en-CA', 'millimolePerLitre'],
])('with no usage, %s in %s is shown for %s in %s', (kind, entered, locale, unit) => {
  expect(new views[kind](5, entered, { preferences: new UnitPreferences({ locale }) }).unit).toBe(unit)
})
