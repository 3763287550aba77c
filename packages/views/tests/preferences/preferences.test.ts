import { effect } from '@preact/signals-core'
import { describe, expect, test } from 'vitest'
import * as views from '../../src/index.js'
import { KINDS, q } from '../helpers.js'

const { Length, Mass, Temperature, UnitPreferences, persistPreferences, preferredUnit } = views

test.each([
  ['Length', 'centimetre', 'us', 'inch'],
  ['Length', 'inch', 'metric', 'centimetre'],
  ['Length', 'metre', 'uk', 'foot'],
  ['Length', 'foot', 'metric', 'metre'],
  ['Length', 'kilometre', 'us', 'mile'],
  ['Length', 'nauticalMile', 'us', 'nauticalMile'],
  ['Mass', 'kilogram', 'us', 'pound'],
  ['Mass', 'pound', 'metric', 'kilogram'],
  ['Mass', 'stone', 'us', 'pound'],
  ['Mass', 'tonne', 'uk', 'tonne'],
  ['Volume', 'litre', 'uk', 'litre'],
  ['Volume', 'gallonUS', 'uk', 'litre'],
  ['Pressure', 'inchOfMercury', 'uk', 'hectopascal'],
  ['Force', 'kilonewton', 'uk', 'kilonewton'],
  ['Density', 'gramPerMillilitre', 'us', 'gramPerMillilitre'],
  ['Volume', 'gallonUK', 'us', 'gallonUS'],
  ['Volume', 'cupUS', 'metric', 'millilitre'],
  ['Temperature', 'celsius', 'us', 'fahrenheit'],
  ['Temperature', 'celsius', 'uk', 'celsius'],
  ['Temperature', 'fahrenheit', 'uk', 'celsius'],
  ['TemperatureDifference', 'deltaCelsius', 'uk', 'deltaCelsius'],
  ['TemperatureDifference', 'deltaFahrenheit', 'metric', 'deltaCelsius'],
  ['Time', 'hour', 'us', 'hour'],
  ['Power', 'watt', 'us', 'watt'],
  ['Power', 'horsepower', 'metric', 'kilowatt'],
  ['Pressure', 'bar', 'us', 'psi'],
  ['FuelEconomy', 'litrePer100Kilometre', 'uk', 'milePerGallonUK'],
])('%s in %s is shown under %s in %s', (kind, unit, system, expected) => {
  expect(new views[kind](1, unit, { preferences: new UnitPreferences({ system }) }).unit).toBe(expected)
})

test('a display unit comes from the option, the pick, the kind, the field and the system, in that order', () => {
  const preferences = new UnitPreferences({ system: 'us' })
  const fixed = new Length(1, 'metre', { preferences, unit: 'millimetre' })
  const plain = new Length(1, 'metre', { preferences })
  const field = new Length(1, 'metre', { preferences, systemUnits: { us: 'yard' } })
  const units = () => [fixed.unit, plain.unit, field.unit]
  expect(units()).toEqual(['millimetre', 'foot', 'yard'])
  preferences.setUnit(Length, 'mile')
  expect(units()).toEqual(['millimetre', 'mile', 'mile'])
  fixed.unit = plain.unit = 'inch'
  expect(units()).toEqual(['millimetre', 'inch', 'mile'])
  preferences.setUnit(Length, null)
  preferences.system = 'metric'
  preferences.system = 'us'
  expect(units()).toEqual(['millimetre', 'foot', 'yard'])
})

test('only units on offer are shown', () => {
  const preferences = new UnitPreferences({ system: 'us', units: { length: 'mile' } })
  expect(new Length(180, 'centimetre', { preferences, units: ['centimetre', 'foot+inch'] }).unit).toBe(
    'foot+inch',
  )
})

test('1,000 toggles wake each reader once a time and leave every model identical', () => {
  const preferences = new UnitPreferences({ system: 'metric' })
  const all = KINDS.flatMap(([, kind]) =>
    kind.everydayUnits.map((unit) => new kind(179.9, unit, { preferences })),
  )
  const before = all.map((view) => view.quantity)
  const runs = { models: 0, units: 0 }
  effect(() => void (all.map((view) => view.quantity), runs.models++))
  effect(() => void (all.map((view) => view.unit), runs.units++))
  for (let toggle = 0; toggle < 1000; toggle++) preferences.system = ['us', 'uk', 'metric'][toggle % 3]
  expect(runs).toEqual({ models: 1, units: 1001 })
  all.forEach((view, index) => expect(view.quantity).toBe(before[index]))
})

test.each([
  [undefined, 'us'],
  ['en-GB', 'uk'],
  ['de', 'metric'],
  ['en-US-u-ms-metric', 'metric'],
  ['de-DE-u-rg-gbzzzz', 'uk'],
])('the locale %s suggests the system %s', (locale, system) => {
  expect(new UnitPreferences({ locale }).system).toBe(system)
})

describe('a usage', () => {
  test.each([
    [Length, q(3, 'kilometre'), 'en-GB', 'road', 'mile'],
    [Length, q(100, 'metre'), 'en-GB', 'road', 'yard'],
    [Length, q(-3, 'kilometre'), 'de', 'road', 'kilometre'],
    [Length, q(3, 'kilometre'), 'en-US-u-ms-metric', 'road', 'kilometre'],
    [Length, q(3, 'kilometre'), 'de-u-rg-uszzzz', 'road-unknown', 'mile'],
    [Length, q(3, 'kilometre'), 'de', 'constructor', 'kilometre'],
    [Length, null, 'en-CA', 'person-height', 'foot+inch'],
    [Length, null, 'en-CA-u-ms-metric', 'person-height', 'centimetre'],
    [Mass, q(80, 'kilogram'), 'de-u-ms-uksystem', 'person', 'stone+pound'],
    [Temperature, q(20, 'celsius'), 'en-US-u-mu-kelvin', 'weather', 'kelvin'],
    [Temperature, q(20, 'celsius'), 'de-u-ms-metric-mu-fahrenhe', undefined, 'fahrenheit'],
    [views.Torque, q(20, 'newtonMetre'), 'en-US', undefined, 'poundForceFoot'],
  ])('%#: follows CLDR', (kind, quantity, locale, usage, expected) => {
    expect(preferredUnit(kind, quantity, { locale, usage })).toBe(expected)
  })

  test('reaches a view through its preferences', () => {
    const preferences = new UnitPreferences({ locale: 'en-GB', usages: preferredUnit })
    const weight = new Mass(80, 'kilogram', { preferences, usage: 'person' })
    expect(weight.unit).toBe('stone+pound')
    preferences.system = 'us'
    expect(weight.unit).toBe('pound')
    expect(() => new Mass(1, 'gram', { preferences: new UnitPreferences(), usage: 'person' }).unit).toThrow(
      /usages: preferredUnit/,
    )
  })
})

describe('saved preferences', () => {
  const storageWith = (saved) => ({
    saved,
    getItem() {
      return this.saved
    },
    setItem(_, text) {
      this.saved = text
    },
  })
  const loaded = (storage) => {
    const preferences = new UnitPreferences({ locale: 'de-DE' })
    return [preferences, persistPreferences(preferences, { storage })]
  }

  test('are plain JSON, written on change and read again', () => {
    const storage = storageWith(null)
    const [first, stop] = loaded(storage)
    expect(storage.saved).toBeNull()
    first.system = 'uk'
    first.setUnit(Mass, 'stone+pound')
    stop()
    first.system = 'us'
    expect(storage.saved).toBe('{"system":"uk","locale":"de-DE","units":{"mass":"stone+pound"}}')
    expect(JSON.stringify(loaded(storage)[0])).toBe(storage.saved)
  })

  test.each([
    '{',
    'null',
    '[]',
    '7',
    '{"system":"imperial"}',
    '{"locale":"!"}',
    '{"units":{"mass":7}}',
    '{"units":{"mass":"inch"}}',
  ])('fall back to the defaults from %s', (saved) => {
    expect(new Mass(1, 'pound', { preferences: loaded(storageWith(saved))[0] }).toString()).toBe(
      '0,453592 kg',
    )
  })

  test('outlive storage that is blocked or full', () => {
    const refuse = () => {
      throw new Error('blocked')
    }
    const [preferences] = loaded({ getItem: refuse, setItem: refuse })
    preferences.system = 'us'
    expect(preferences.system).toBe('us')
  })
})
