import { effect } from '@preact/signals-core'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { unitPreferenceSelect } from '../../src/internal/index.js'
import { observeReads, quantityText } from '../../src/legacy/adapter.js'
import { fhirQuantity } from '../../src/codes/index.js'
import * as views from '../../src/index.js'
import { de } from '../../src/languages/packs/de.js'
import { formula } from '../../src/math/index.js'
import * as purposes from '../../src/purposes/index.js'
import { quantitySchema } from '../../src/schema/index.js'
import { KINDS, q, seeded } from '../helpers.js'

const { createField, definePurpose, Length, Mass, Temperature, UnitPreferences } = views
const { AirTemperature, BodyHeight, BodyWeight, Distance } = purposes

const shown = (kind, text, options) => `${new kind(text, { preferences: new UnitPreferences(options) })}`

test.each([
  ['BodyHeight', '180 cm', '5 ft 11 in', '5 ft 11 in'],
  ['BodyWeight', '80.2 kg', '176.8 lb', '12 st 8.8 lb'],
  ['BodyTemperature', '38.2 °C', '100.8 °F', '38.2 °C'],
  ['Distance', '10.2 km', '6.34 mi', '6.34 mi'],
  ['Altitude', '2,962 m', '9,718 ft', '2,962 m'],
  ['VehicleSpeed', '100 km/h', '62 mph', '62 mph'],
  ['WindSpeed', '20 km/h', '12 mph', '12 mph'],
  ['AirTemperature', '21 °C', '70 °F', '21 °C'],
  ['AirPressure', '998 hPa', '29.47 inHg', '998 hPa'],
  ['Rainfall', '0.8 mm', '0.03 in', '0.8 mm'],
  ['TyrePressure', '2.9 bar', '42 psi', '42 psi'],
  ['FuelVolume', '45 L', '11.9 gal', '45 L'],
  ['FloorArea', '85 m²', '915 ft²', '915 ft²'],
])('%s shows %s as %s in the US, and as %s in Britain', (name, metric, us, uk) => {
  const under = (options) => shown(purposes[name], metric, options)
  expect(['metric', 'us', 'uk'].map((system) => under({ system }))).toEqual([metric, us, uk])
  expect(['en-AU', 'en-US', 'en-GB'].map((locale) => under({ locale }))).toEqual([metric, us, uk])
})

test.each([
  ['BodyHeight', { locale: 'en-CA' }, 'foot+inch'],
  ['BodyHeight', { locale: 'en-CA', system: 'metric' }, 'centimetre'],
  ['BodyHeight', { locale: 'fr-FR', system: 'metric' }, 'metre+centimetre'],
  ['BodyHeight', { locale: 'fr-FR', system: 'us' }, 'foot+inch'],
  ['WindSpeed', { locale: 'sv-SE' }, 'metrePerSecond'],
  ['WindSpeed', { locale: 'en-US-u-rg-sezzzz' }, 'metrePerSecond'],
  ['AirPressure', { locale: 'ru-RU', system: 'metric' }, 'millimetreOfMercury'],
  ['AirTemperature', { locale: 'en-BS' }, 'fahrenheit'],
  ['AirTemperature', { locale: 'en-LR' }, 'celsius'],
  ['AirTemperature', { locale: 'en-LR', system: 'us' }, 'fahrenheit'],
  ['AirTemperature', { locale: 'en-US-u-mu-celsius' }, 'celsius'],
])('%s with %j is in %s', (name, options, unit) => {
  expect(new purposes[name]({ preferences: new UnitPreferences(options) }).unit).toBe(unit)
})

test('a pick for one purpose or kind changes no other', () => {
  const { Area, Pressure, Speed, Volume } = views
  const kinds = [...Object.values(purposes), Length, Mass, Temperature, Area, Pressure, Speed, Volume]
  const picks = fc.array(fc.tuple(fc.constantFrom(...kinds), fc.option(fc.nat())), { maxLength: 12 })
  return fc.assert(
    fc.property(fc.constantFrom('metric', 'us', 'uk'), picks, (system, steps) => {
      const preferences = new UnitPreferences({ system })
      const all = kinds.map((kind) => new kind(180, kind.everydayUnits[0], { preferences }))
      for (const [picked, at] of steps) {
        const others = () => all.filter((view) => view.constructor !== picked).map(String)
        const before = others()
        const unit = at === null ? null : picked.units[at % picked.units.length]
        preferences.setUnit(picked, unit)
        expect(others()).toEqual(before)
        expect(preferences.toJSON().units[picked.definition.id]).toBe(unit ?? undefined)
        if (unit) expect(all[kinds.indexOf(picked)].unit).toBe(unit)
      }
    }),
    seeded(100),
  )
})

test.each([...KINDS.map(([, kind]) => kind.definition.id), '', 'constructor'])(
  'a purpose cannot have the id %j',
  (id) => {
    expect(() => definePurpose(Length, id)).toThrow(TypeError)
  },
)

test.each([{ units: ['gram'] }, { systemUnits: { us: 'gram' } }, { byUnit: { gram: {} } }, { precision: 2 }])(
  'the options %j are refused at once',
  (options) => expect(() => definePurpose(Length, 'depth', options)).toThrow(TypeError),
)

describe('a purpose goes wherever its parent does', () => {
  test('language packs', () => {
    expect(BodyWeight.parse('80 Kilo', { locale: 'de', languages: [de] }).quantity).toEqual(q(80, 'kilogram'))
  })

  test('schemas and codecs', () => {
    expect(quantitySchema(BodyHeight)['~standard'].validate('71|inch')).toEqual({ value: q(71, 'inch') })
    expect(fhirQuantity(BodyWeight).write(q(80, 'kilogram'))).toEqual(
      fhirQuantity(Mass).write(q(80, 'kilogram')),
    )
  })

  test('formulas, with or without a dimension', () => {
    const scope = { a: new AirTemperature(20, 'celsius'), b: new Temperature(5, 'celsius') }
    expect(formula(views.TemperatureDifference, 'a - b', scope).deltaCelsius).toBe(15)
    expect(formula(AirTemperature, 'a - b', scope).error).not.toBeNull()
    const Boiler = definePurpose(views.GaugePressure, 'boiler')
    expect(
      formula(Boiler, 'a + b', { a: new Boiler(1, 'barg'), b: new views.GaugePressure(2, 'barg') }).barg,
    ).toBe(3)
  })

  test('more units, and another purpose', () => {
    const preferences = new UnitPreferences({ system: 'us', units: { bodyHeight: 'hand' } })
    const Horse = BodyHeight.extend({ hand: { symbol: 'hh', factor: 4, of: 'inch' } })
    expect(`${new Horse(60, 'inch', { preferences })}`).toBe('15 hh')
    const Baby = definePurpose(BodyHeight, 'babyLength', { systemUnits: { us: 'inch' } })
    expect(`${new Baby(50, 'centimetre', { preferences })}`).toBe('19.7 in')
  })
})

test("a view's and a field's own options outrank the purpose's, which outrank the preferences' precision", () => {
  const preferences = new UnitPreferences({ system: 'us', precision: { decimals: 4 } })
  const value = q(80.2, 'kilogram')
  const texts = (options) => [
    new BodyWeight(value, { preferences, ...options }).text,
    createField({ kind: BodyWeight, value, preferences, ...options }).state.text,
  ]
  expect(texts()).toEqual(['176.8', '176.8'])
  expect(texts({ precision: { decimals: 2 } })).toEqual(['176.81', '176.81'])
  expect(texts({ byUnit: { kilogram: { step: 5 } } })).toEqual(['176.8', '176.8'])
  expect(texts({ systemUnits: { us: 'ounce' } })).toEqual(['2829', '2829'])
  expect(texts({ units: ['kilogram'] })).toEqual(['80.2', '80.2'])
  expect(quantityText({ kind: BodyWeight, value, preferences }).get()).toBe('176.8 lb')

  const stepped = (options) => {
    const field = createField({ kind: BodyWeight, defaultValue: q(80, 'kilogram'), ...options })
    field.step()
    return [field.state.text, field.state.units.map(({ unit }) => unit).join()]
  }
  expect(stepped()).toEqual(['80.1', 'kilogram,pound,stone+pound'])
  expect(stepped({ step: 5, units: [] })).toEqual(['85', ''])
})

test("a pick in a field lapses when the person changes that purpose's preference", () => {
  const preferences = new UnitPreferences({ system: 'metric' })
  const run = new Distance(10, 'kilometre', { preferences })
  run.unit = 'metre'
  preferences.setUnit(BodyHeight, 'inch')
  expect(run.unit).toBe('metre')
  preferences.setUnit(Distance, 'mile')
  expect(run.unit).toBe('mile')
  preferences.setUnit(Distance, null)
  expect(run.unit).toBe('kilometre')
})

test('defaults lie under picks and over the system, and are not saved', () => {
  const preferences = new UnitPreferences({
    system: 'us',
    defaults: { distance: 'kilometre', length: 'yard', mass: 'x' },
  })
  const all = [Distance, Length, BodyHeight].map((kind) => new kind(1, 'metre', { preferences }))
  expect(all.map((view) => view.unit)).toEqual(['kilometre', 'yard', 'foot+inch'])
  expect(new Mass(1, 'kilogram', { preferences }).unit).toBe('pound')
  preferences.setUnit(Distance, 'metre')
  expect(all[0].unit).toBe('metre')
  expect(preferences.toJSON().units).toEqual({ distance: 'metre' })
})

test.each([
  ['TemperatureDifference', { units: { temperature: 'fahrenheit' } }, 'deltaFahrenheit'],
  [
    'TemperatureDifference',
    { units: { temperature: 'fahrenheit', temperatureDifference: 'deltaKelvin' } },
    'deltaKelvin',
  ],
  [
    'TemperatureDifference',
    { units: { temperature: 'kelvin' }, defaults: { temperatureDifference: 'deltaFahrenheit' } },
    'deltaKelvin',
  ],
  ['GaugePressure', { units: { pressure: 'psi' } }, 'psig'],
  ['GaugePressure', { defaults: { pressure: 'bar' } }, 'barg'],
  ['GaugePressure', { units: { pressure: 'torr' } }, 'kilopascalGauge'],
  ['Temperature', { units: { temperatureDifference: 'deltaFahrenheit' } }, 'celsius'],
])('%s with %j is in %s', (kind, options, unit) => {
  const preferences = new UnitPreferences({ system: 'metric', ...options })
  expect(new views[kind]({ preferences }).unit).toBe(unit)
})

describe('displayOf', () => {
  test("converts, writes and reads a model's numbers", () => {
    const height = new UnitPreferences({ system: 'us' }).displayOf(BodyHeight, 'centimetre')
    expect([height.unit, height.label, height.format(180), height.format(null)]).toEqual([
      'foot+inch',
      'in',
      '5 ft 11 in',
      '',
    ])
    expect([180.34, null, NaN].map(height.toNumber)).toEqual([71, null, null])
    expect([`5'11"`, ' '].map(height.parse)).toEqual([
      { ok: true, value: 180.34 },
      { ok: true, value: null },
    ])
    expect(height.parse('5 kg').error.code).toBe('unknown-unit')
  })

  test('refuses what the model cannot hold', () => {
    const economy = new UnitPreferences({ system: 'us' }).displayOf(views.FuelEconomy, 'litrePer100Kilometre')
    expect([economy.toNumber(0), economy.parse('0').error.code]).toEqual([null, 'out-of-range'])
  })

  test('is tracked by signals, and by a framework', () => {
    const preferences = new UnitPreferences({ system: 'metric' })
    let reads = 0
    const { format } = observeReads(preferences, () => reads++).displayOf(Distance, 'kilometre')
    const texts = []
    effect(() => void texts.push(format(10.2)))
    reads = 0
    preferences.setUnit(Distance, 'mile')
    preferences.locale = 'de-DE'
    expect([texts, reads]).toEqual([['10.2 km', '6.34 mi', '6,34 mi'], 2])
  })

  test('writes the text that a view has', () => {
    const kinds = fc.constantFrom(...Object.values(purposes), ...KINDS.map(([, kind]) => kind))
    const options = fc.record({
      system: fc.constantFrom('metric', 'us', 'uk'),
      precision: fc.constantFrom(undefined, 'everyday'),
    })
    return fc.assert(
      fc.property(
        kinds,
        fc.nat(),
        fc.integer({ min: 1, max: 1e6 }),
        options,
        (kind, at, hundredths, given) => {
          const preferences = new UnitPreferences(given)
          const [value, unit] = [hundredths / 100, kind.units[at % kind.units.length]]
          const view = new kind(value, unit, { preferences })
          const display = preferences.displayOf(kind, unit)
          expect([display.format(value), display.toNumber(value)]).toEqual([`${view}`, view.value])
        },
      ),
      seeded(),
    )
  })
})

test('a preference select names what applies without a pick, and lists a pick that is not on offer', () => {
  const preferences = new UnitPreferences({ system: 'us', units: { bodyWeight: 'ounce' } })
  const { get, select } = unitPreferenceSelect({ kind: BodyWeight, preferences })
  expect(get().options.map(({ label }) => label)).toEqual([
    'Automatic (lb)',
    'kilograms',
    'pounds',
    'stone, pounds',
    'ounces',
  ])
  expect(get().value).toBe('ounce')
  select('')
  expect([get().value, preferences.units]).toEqual(['', {}])
  expect(unitPreferenceSelect({ kind: Mass, preferences }).get().options[0].label).toBe('Automatic')
})

test("a gallon is that of the system that a person has chosen, whatever the locale's", () => {
  const litres = (options) =>
    new UnitPreferences(options).displayOf(purposes.FuelVolume, 'litre').parse('10 gal').value
  expect([{ system: 'uk' }, { system: 'metric' }, { system: 'metric', locale: 'en-GB' }].map(litres)).toEqual(
    [45.4609, 37.85411784, 45.4609],
  )
})

test.each([
  ['pound', ['tonne', 'pound'], undefined],
  ['pound', ['tonne', 'pound', 'tonUS'], 'tonUS'],
  ['kilogram', ['kilogram', 'tonne'], 'tonne'],
])("in %s, with %j on offer, an American's tons are %s", (unit, units, meaning) => {
  expect(Mass.parse('20 tons', { unit, units }).quantity?.unit).toBe(meaning)
})

test.each([
  [Distance, '184230 km', 'us', '114,475 mi'],
  [purposes.Rainfall, '0.1 mm', 'us', '0.004 in'],
  [AirTemperature, '22.5 °C', 'us', '72.5 °F'],
  [BodyHeight, '5 ft 11.5 in', 'us', '5 ft 11.5 in'],
  [Mass, '79.83225712 kg', 'metric', '79.8 kg'],
  [Length, '123.4567 m', 'metric', '123.4567 m'],
])('%#: the digits suit the amount', (kind, text, system, wanted) => {
  expect(shown(kind, text, { system, precision: 'everyday' })).toBe(wanted)
})

test('a height in metres and centimetres takes a decimal', () => {
  const height = new UnitPreferences({ locale: 'fr-FR' }).displayOf(BodyHeight, 'centimetre')
  expect([height.parse('1,80').value, height.parse('180').ok]).toEqual([180, false])
})

test("a change of system leaves the meaning of a model's text", () => {
  const preferences = new UnitPreferences({ system: 'uk' })
  expect(quantityText({ kind: purposes.FuelVolume, value: '10 gal', preferences }).get()).toBe('37.85 L')
})
