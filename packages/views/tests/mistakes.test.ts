// What a newcomer gets for a mistake at run time.
import { inspect } from 'node:util'
import { afterEach, describe, expect, test, vi } from 'vitest'
import {
  createField,
  FuelEconomy,
  Length,
  Mass,
  preferredUnit,
  Temperature,
  UnitPreferences,
  Volume,
} from '../src/index.js'
import { createControl, DIMENSIONS_INPUT, quantityText } from '../src/internal/index.js'
import { quantitySchema } from '../src/schema/index.js'

function messageOf(mistake) {
  try {
    mistake()
  } catch (error) {
    return error.message
  }
}

const circular = {}
circular.value = circular

test.each([
  [() => new Length(1, 'feet'), /got "feet". Probably 'foot' was meant$/],
  [() => new Mass(1, 'kg'), /Probably 'kilogram' was meant$/],
  [() => new Mass(1, 'kilogam'), /Probably 'kilogram' was meant$/],
  [() => new Volume(1, 'gallon'), /Probably 'gallonUS' or 'gallonUK' was meant$/],
  [() => new Length(1, 'Inches'), /Probably 'inch' was meant$/],
  [() => new Volume(1, 'x'.repeat(500)), /Use an id such as '\w+', .*`units` has them all$/],
  [() => createField({ kind: Length, units: ['cm', 'in'] }), /for `units`, .*'centimetre'/],
  [() => createField({ kind: Mass, modelUnit: 'kg' }), /for `modelUnit`, .*'kilogram'/],
  [() => createField({ kind: Length, min: 5 }), /for `min`, .*got 5.*set `modelUnit`/],
  [() => createField({ kind: Length, value: 5 }), /for `value`, .*set `modelUnit`/],
  [() => createField({ kind: Length, value: circular }), /for `value`, expected a finite number/],
  [() => quantitySchema(Length, { max: 5 }), /for `max`/],
  [() => quantityText({ kind: Length, value: 5 }).get(), /for `value`, .*set `modelUnit`/],
  [() => createField({ kind: Mass, value: 80 }), /text such as "80 \w*gram"/],
  [() => createField({ kind: Mass, max: '250 cm' }), /for `max`.*“cm” is not a unit that fits here/],
  [
    () => createField({ kind: Length, modelUnit: 'foot+inch', value: 6 }),
    /`modelUnit` that is a single unit/,
  ],
  [() => createField({ kind: 'Mass' }), /Bind the class itself/],
  [() => new UnitPreferences({ system: 'imperial' }), /`system` of 'metric', 'us' or 'uk'/],
  [() => createField({}), /a `kind`, such as Length, or a `view`/],
  [() => createField({ kind: new Length(1, 'metre') }), /That is a view, which goes in the `view` prop/],
  [() => createField({ view: Length }), /A kind goes in the `kind` prop/],
  [() => createField({ kind: Length, preferences: { system: 'us' } }), /`preferences`.*new UnitPreferences/],
  [() => new Length({ preferences: { system: 'us' } }), /`preferences`.*new UnitPreferences/],
])('%s names the cause and the cure in under 300 characters', (mistake, message) => {
  expect(messageOf(mistake)).toMatch(message)
  expect(messageOf(mistake).length).toBeLessThan(300)
})

describe('warnings', () => {
  const preferences = new UnitPreferences({ usages: preferredUnit })
  const warningsOf = (action) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    action()
    return warn.mock.calls.flat()
  }
  afterEach(() => {
    vi.restoreAllMocks()
    vi.unstubAllEnvs()
  })

  test.each([
    [
      () => createField({ kind: Length, min: '2 m', max: '3 ft' }),
      /`min` \(2 metre\) is above `max` \(3 foot\)/,
    ],
    [() => createField({ kind: Length, usage: 'height', preferences }), /The nearest is 'person-height'/],
    [() => new Length({ usage: 'raod', preferences }), /The nearest is 'road'/],
    [() => new Length({ usage: 'road' }), /usages: preferredUnit/],
    [() => new Length({ system: 'us' }), /`system` is ignored here/],
    [() => new Length({ max: '2 m' }), /`max` is ignored on a view/],
    [() => (new Length().inches = 5), /Assign to `inch`/],
    [() => (new Mass().kg = 5), /Assign to `kilogram`/],
  ])('%s warns once, and does not throw', (mistake, message) => {
    expect(warningsOf(() => [mistake(), mistake()])).toEqual([expect.stringMatching(message)])
  })

  test('right programs get none', () => {
    const programs = () => [
      new Length({ usage: 'person-height-baby', preferences }),
      createField({ kind: Length, min: '1 m', max: '100 cm' }),
      createField({ kind: FuelEconomy, min: '30 mpg', max: '5 L/100km' }),
    ]
    expect(warningsOf(programs)).toEqual([])
  })

  test('production gets none', () => {
    vi.stubEnv('NODE_ENV', 'production')
    expect(warningsOf(() => createField({ kind: Length, min: '7 m', max: '1 m' }))).toEqual([])
  })
})

test('the console shows a view with its kind and amount', () => {
  expect([new Length(180, 'centimetre'), new FuelEconomy()].map((view) => inspect(view))).toEqual([
    'Length { 180 cm }',
    'FuelEconomy { empty }',
  ])
})

test.each([
  ['-300 °C', 'Enter at least -273.15 °C.'],
  ['-500 F', 'Enter at least -459.67 °F.'],
])('%s is refused with the limit', (text, message) => {
  expect(Temperature.parse(text).error).toMatchObject({ code: 'out-of-range', message })
})

test('a list with too few sides says how many are wanted', () => {
  const parcel = createControl(DIMENSIONS_INPUT, { kind: Length })
  parcel.setText('12 x 8 in')
  expect(parcel.state.validity.message).toBe('Enter 3 amounts. (Length, Width, Height)')
})
