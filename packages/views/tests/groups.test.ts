import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { createDimensionsField, createRangeField, createRangeSlider } from '../src/legacy/adapter.js'
import {
  Frequency,
  FuelEconomy,
  Resistance,
  Length,
  Mass,
  Pace,
  Temperature,
  Time,
  UnitPreferences,
  preferredUnit,
} from '../src/index.js'
import { expressionReader } from '../src/math/index.js'
import { dimensionsSchema, rangeSchema, readDimensions, readRange } from '../src/schema/index.js'
import { PACKS, q, seeded } from './helpers.js'

/** What comes of text in the first box: the model, or the error's code. */
function entered(create, props, text) {
  let model
  const field = create({
    kind: Length,
    unit: 'centimetre',
    modelUnit: 'centimetre',
    ...props,
    onChange: (next) => (model = next),
  })
  field.setText(text)
  field.commit()
  return field.state.error?.code ?? model
}

describe('a list of dimensions', () => {
  test.each([
    ['30 x 20 x 10 cm', [30, 20, 10]],
    ['30x20x10', [30, 20, 10]],
    ['12" × 8" × 4"', [30.48, 20.32, 10.16]],
    ['12 X 8 X 4 in', [30.48, 20.32, 10.16]],
    ['12*8*4"', [30.48, 20.32, 10.16]],
    ['300х200х100 mm', [30, 20, 10]],
    ['３０×２０×１０', [30, 20, 10]],
    ['1 m by 20 cm by 5 mm', [100, 20, 0.5]],
    ['8 1/2 x 11 x ¼ in', [21.59, 27.94, 0.635]],
    [`5'11" x 2' x 1'`, [180.34, 60.96, 30.48]],
    ['30\t20\t10', [30, 20, 10]],
    ['30 cm x 20 x 10', [30, 20, 10]],
    ['1,5 x .5 x 2 m', [150, 50, 200]],
    ['30 in x 20 x 10', 'missing-unit'],
    ['2 m x 30 x 10 cm', 'missing-unit'],
    [`2 x 3 x 5'11"`, 'missing-unit'],
    ['30 x 20', 'not-a-number'],
    ['30 x 20 x 10 x 5', 'not-a-number'],
    ['30 x 20 x 10 kg', 'unknown-unit'],
    ['30 x 20 x 10 cm³', 'unknown-unit'],
    ['30L x 20W x 10H', [30, 20, 10]],
    ['4"H x 12"L x 8"W', [30.48, 20.32, 10.16]],
    ['H 10 x W 20 x L 30 mm', [3, 2, 1]],
    ['20W x 30D x 10H mm', [3, 2, 1]],
    ['10cmH x 20cmW x 30cmL', [30, 20, 10]],
    ['Height: 10 cm, Width: 20 cm, Length: 30 cm', [30, 20, 10]],
    ['10 x 20 x 30 cm (H x W x D)', [30, 20, 10]],
    ['10 x 20 x 30 mm HxWxL', [3, 2, 1]],
    ['HxWxL: 10x20x30cm', [30, 20, 10]],
    ['47 x 100 x 2.4m', 'missing-unit'],
    ['2x4x8 ft', 'missing-unit'],
    ['10H x 20 x 30', 'not-a-number'],
    ['10H x 20H x 30L', 'not-a-number'],
    ['approx. 3 x 2 x 1 in', [7.62, 5.08, 2.54]],
    ['10 x 8 x 4 in. (25.4 x 20.3 x 10.2 cm)', [25.4, 20.3, 10.2]],
    ['100 x 50 x 10 mm / 3.9 x 2 x 0.4 in', [10, 5, 1]],
    ['10 in (25.4 cm) x 8 in (20.3 cm) x 4 in (10.2 cm)', [25.4, 20.3, 10.2]],
    ['10 x 8 x 4 in (25.4 x 10.2 x 20.3 cm)', 'not-a-number'],
    ['10 x 8 x 4 (25.4 x 20.3 x 10.2 cm)', 'not-a-number'],
    ['x 20 x 10', 'not-a-number'],
  ])('%s', (text, wanted) => expect(entered(createDimensionsField, {}, text)).toEqual(wanted))

  test('is never a product to a reader, which still gets sums', () => {
    const props = { reader: expressionReader() }
    expect(entered(createDimensionsField, props, '3 * 2 * 1')).toEqual([3, 2, 1])
    expect(entered(createDimensionsField, props, '3 * 2')).toBe('not-a-number')
    expect(entered(createDimensionsField, props, '3 + 2')).toEqual([5, null, null])
    expect(entered(createRangeField, props, '1.5-2 m')).toEqual([150, 200])
  })

  test('has as many boxes as its model, or its labels', () => {
    const namesOf = (props) =>
      createDimensionsField({ kind: Length, ...props }).state.boxes.map((box) => box.name)
    expect(namesOf({ value: null })).toEqual(['Length', 'Width', 'Height'])
    expect(namesOf({ value: [null, null] })).toEqual(['Length', 'Width'])
    expect(namesOf({ value: null, labels: ['W', 'H'] })).toEqual(['W', 'H'])
    expect(namesOf({ value: [null, null, null, null] }).at(-1)).toBe('4')
  })

  test('goes back to null only where that keeps its boxes', () => {
    function cleared(value) {
      let model
      const field = createDimensionsField({
        kind: Length,
        modelUnit: 'metre',
        defaultValue: value,
        onChange: (next) => (model = next),
      })
      field.setText('7')
      field.setAmount(null)
      return model
    }
    expect([cleared(null), cleared([1, 2]), cleared([1, 2, 3])]).toEqual([
      null,
      [null, null],
      [null, null, null],
    ])
  })

  test('an application that keeps its proportions does not disturb typing', () => {
    const props = {
      kind: Length,
      modelUnit: 'metre',
      onChange: ([width]) => field.update({ ...props, value: [width, width / 2] }),
    }
    const field = createDimensionsField({ ...props, value: [4, 2] })
    field.setText('3.')
    expect(field.state.boxes.map((box) => box.text)).toEqual(['3.', '1.5'])
  })

  test('a wrong model is a clear error, and changes nothing', () => {
    const field = createRangeField({ kind: Length, modelUnit: 'metre', value: [1, 2] })
    expect(() => field.update({ kind: Length, value: q(1, 'metre') })).toThrow('an array of amounts')
    expect(() => field.update({ kind: Length, value: [1, 2] })).toThrow('modelUnit')
    expect(() => field.update({ kind: Length, modelUnit: 'metre', value: [1, 2, 3] })).toThrow('[low, high]')
    expect(() => createRangeField({ view: new Length() })).toThrow('only one amount')
    expect(field.state.formValue).toBe('1;2')
  })
})

describe('a range in one box', () => {
  test.each([
    ['1.5-2 m', [150, 200]],
    ['1.5 – 2 m', [150, 200]],
    ['70 to 75', [70, 75]],
    ['70to75mm', [7, 7.5]],
    ['50 cm - 2 m', [50, 200]],
    ['1..2', [1, 2]],
    ['1～2m', [100, 200]],
    ['-5--2', [-5, -2]],
    ['-5 to +5', [-5, 5]],
    ['1/2-3/4 in', [1.27, 1.905]],
    ['1-1/2 - 2 in', [3.81, 5.08]],
    [`5'-6'`, [152.4, 182.88]],
    [`5'2" to 5'11"`, [157.48, 180.34]],
    ['1-1/2 in', [3.81, null]],
    [`5'-6"`, [167.64, null]],
    ['1e-3', [0.001, null]],
    ['-3', [-3, null]],
    ['-10 -5', 'not-a-number'],
    ['500-2 km', 'out-of-range'],
    ['75-70', 'out-of-range'],
    [`5-6 ft 2 in`, 'missing-unit'],
    ['2 m - 300', 'missing-unit'],
    ['1-2-3', 'not-a-number'],
    ['2026-12-21', 'not-a-number'],
  ])('%s', (text, wanted) => expect(entered(createRangeField, {}, text)).toEqual(wanted))

  test('in other kinds and languages', () => {
    const read = (kind, unit, text, locale) =>
      entered(createRangeField, { kind, unit, modelUnit: unit, locale, languages: PACKS }, text)
    expect(read(Pace, 'minutePerKilometre', '5:00-5:30 /km')).toEqual([5, 5.5])
    expect(read(Temperature, 'celsius', '68-77 °F')).toEqual([20, 25])
    expect(read(Mass, 'kilogram', '1,5 bis 2 kg', 'de-DE')).toEqual([1.5, 2])
    expect(read(Mass, 'kilogram', '1到2公斤', 'zh-CN')).toEqual([1, 2])
    expect(read(Mass, 'kilogram', '1-2万', 'zh-CN')).toBe('missing-unit')
    expect(read(Time, 'minute', '1 a 2 horas', 'es-ES')).not.toEqual([525720, null])
    expect(read(FuelEconomy, 'kilometrePerLitre', '5-10 L/100km')).toEqual([10, 20])
  })

  test.each([
    [Frequency, 'hertz', '20-20k'],
    [Frequency, 'hertz', '1-10k Hz'],
    [Frequency, 'hertz', '20-20 kHz'],
    [Resistance, 'ohm', '1-10k'],
    [Temperature, 'celsius', '10°-77°F'],
    [Temperature, 'celsius', '10 degrees to 77 F'],
  ])('a first end that could be in another unit is refused: %#', (kind, unit, text) =>
    expect(typeof entered(createRangeField, { kind, unit, modelUnit: unit }, text)).toBe('string'),
  )

  test('whatever a lone field reads, a box reads as the same amount or refuses', async () => {
    const pieces = fc.constantFrom(
      '1',
      '2',
      '11',
      '1/2',
      '.5',
      '-',
      ' - ',
      ' ',
      "'",
      '"',
      ' ft',
      ' in',
      ' m',
      'e',
      ' to ',
      ' x ',
    )
    await fc.assert(
      fc.property(
        fc.array(pieces, { minLength: 1, maxLength: 7 }),
        fc.constantFrom('inch', 'foot+inch'),
        (parts, unit) => {
          const text = parts.join('')
          const { quantity } = Length.parse(text, { unit })
          for (const create of quantity ? [createRangeField, createDimensionsField] : []) {
            const model = entered(create, { unit, modelUnit: undefined }, text)
            if (typeof model !== 'string') expect(model.filter(Boolean), text).toEqual([quantity])
          }
        },
      ),
      seeded(3000),
    )
  })

  test('the ends change places in a unit that runs the other way, and the model keeps its order', () => {
    let model
    const field = createRangeField({
      kind: FuelEconomy,
      defaultValue: [null, q(5, 'litrePer100Kilometre')],
      unit: 'kilometrePerLitre',
      onChange: (next) => (model = next),
    })
    expect(field.state.boxes.map((box) => box.text)).toEqual(['20', ''])
    field.setText('25')
    expect(model).toEqual([null, q(4, 'litrePer100Kilometre')])
  })

  test.each([
    ['70+', [70, null]],
    ['70+ lb', [31.7514659, null]],
    ['≥ 70 kg', [70, null]],
    ['500 g or more', [0.5, null]],
    ['up to 5 kg', [null, 5]],
    ['<5', [null, 5]],
    ['from 5 to 10 kg', [5, 10]],
    ['between 500 and 750 g', [0.5, 0.75]],
    ['about 500-750 g', [0.5, 0.75]],
    ['от 5 до 10 кг', [5, 10], 'ru'],
    ['bis zu 500 g', [null, 0.5], 'de'],
    ['5kg以上', [5, null], 'ja'],
  ])('%s is open or worded, to a field and to its schema', (text, ends, locale) => {
    const options = { unit: 'kilogram', modelUnit: 'kilogram', locale, languages: PACKS }
    expect(entered(createRangeField, { ...options, kind: Mass }, text)).toEqual(ends)
    expect(rangeSchema(Mass, options)['~standard'].validate(text)).toEqual({ value: ends })
  })

  test('one end in a unit that runs the other way is refused, as it could be either end', () => {
    const props = { kind: FuelEconomy, unit: 'litrePer100Kilometre', modelUnit: 'kilometrePerLitre' }
    expect(entered(createRangeField, props, '20 km/L')).toBe('unknown-unit')
    expect(entered(createRangeField, props, '20-25 km/L')).toEqual([20, 25])
  })

  test('with keepRefused, crossed ends reach the model so that its schema fails them', () => {
    let model
    const commits = []
    const field = createRangeField({
      kind: Mass,
      modelUnit: 'gram',
      defaultValue: [1, 2],
      keepRefused: true,
      onChange: (next) => (model = next),
      onCommit: (next) => commits.push(next),
    })
    field.setText('3')
    expect(model).toBeUndefined()
    field.commit()
    expect([model, commits]).toEqual([[3, 2], []])
    expect(rangeSchema(Mass, { modelUnit: 'gram' })['~standard'].validate(model).issues[0].message).toBe(
      'Enter at least 3 g.',
    )
  })
})

test('every pack names the boxes and the ends', () => {
  for (const pack of PACKS.filter(({ locale }) => locale !== 'en')) {
    const props = { kind: Length, locale: pack.locale, languages: [pack], min: 0, max: '1 m' }
    const names = [createDimensionsField, createRangeSlider].flatMap((create) =>
      create(props).state.boxes.map((box) => box.name),
    )
    expect(new Set(names).size, pack.locale).toBe(5)
    expect(names, pack.locale).not.toContain('Length')
    expect(pack.strings?.minimum ?? names[3], pack.locale).toBe(names[3])
  }
})

describe('on a server', () => {
  const parcel = dimensionsSchema(Length, { modelUnit: 'centimetre', max: 100, required: true })['~standard']
  const band = rangeSchema(Mass, { required: true })['~standard']
  const outcome = ({ value, issues }) => value ?? issues[0].message

  test.each([
    [
      [30, '20', q(1, 'inch')],
      [30, 20, 2.54],
    ],
    ['30;20;10', [30, 20, 10]],
    ['12 x 8 x 4 in', [30.48, 20.32, 10.16]],
    [[30, 20, 101], 'Enter at most 100 cm.'],
    [[30, 20, null], 'Enter an amount.'],
    [null, 'Enter an amount.'],
    [[30, 20], 'Enter a number.'],
    ['30', 'Enter a number.'],
    [{ length: 3 }, 'Enter a number.'],
    [';'.repeat(2000), 'This text is too long.'],
  ])('dimensions of %j', (data, wanted) => expect(outcome(parcel.validate(data))).toEqual(wanted))

  test.each([
    ['70|kilogram;', [q(70, 'kilogram'), null]],
    ['70 to 75 kg', [q(70, 'kilogram'), q(75, 'kilogram')]],
    ['70 to 75', 'Add a unit to “70”.'],
    [[q(70, 'kilogram'), q(150, 'pound')], 'Enter at least 70 kg.'],
    [[null, null], 'Enter an amount.'],
  ])('a range of %j', (data, wanted) => expect(outcome(band.validate(data))).toEqual(wanted))

  test('a schema never throws on data', () =>
    fc.assert(
      fc.property(fc.oneof(fc.anything(), fc.array(fc.anything(), { minLength: 2, maxLength: 3 })), (data) =>
        [parcel, band].every(({ validate }) => outcome(validate(data)) !== undefined),
      ),
      seeded(),
    ))

  test('its JSON Schema is an array with the limits', () =>
    expect(parcel.jsonSchema.output({ target: 'draft-07' })).toMatchObject({
      type: 'array',
      minItems: 3,
      maxItems: 3,
      items: { maximum: 100 },
    }))

  const withNoScript = (stored, shown, unit, ...texts) =>
    new URLSearchParams([
      ['a', stored],
      ['uf_shown_a', shown],
      ['uf_unit_a', unit],
      ...texts.map((text) => ['uf_text_a', text]),
    ])

  test('with no script, a box that was left alone keeps its exact amount, and a list or a pick counts for all', () => {
    const read = (...sent) =>
      readDimensions(withNoScript('30.004;20;10', 'centimetre|de-DE|30;\t20;\t10', ...sent), 'a', Length, {
        modelUnit: 'centimetre',
      })
    expect(read('inch', '30', '20', '10').value).toEqual([30.004, 20, 10])
    expect(read('centimetre', '30', '1,5', '10').value).toEqual([30.004, 1.5, 10])
    expect(read('inch', '30', '1', '10').value).toEqual([76.2, 2.54, 25.4])
    expect(read('centimetre', '30', '1 x 2 x 3 m', '10').value).toEqual([100, 200, 300])
    expect(read('centimetre', '30', 'wide', '5')).toMatchObject({
      index: 1,
      texts: ['30.004|centimetre', 'wide', '5|centimetre'],
    })
    expect([read('kilogram', '1', '2', '3').ok, read('inch', '1', '2').ok]).toEqual([false, false])
  })

  test('with no script, ends that are drawn the other way round are put back', () => {
    const sent = withNoScript('10;20', 'litrePer100Kilometre|en-US|5;\t10', 'litrePer100Kilometre', '4', '10')
    expect(readRange(sent, 'a', FuelEconomy, { modelUnit: 'kilometrePerLitre' }).value).toEqual([10, 25])
  })
})

test('the preferences give an axis the unit that a field would show', () => {
  const preferences = new UnitPreferences({ system: 'us', usages: preferredUnit })
  expect(preferences.unitOf(Temperature, 'celsius')).toBe('fahrenheit')
  expect(preferences.unitOf(Length, 'metre', { usage: 'road', near: q(5, 'kilometre') })).toBe('mile')
  expect(preferences.unitOf(Mass, 'gram', { units: ['kilogram', 'pound'] })).toBe('pound')
  for (const id of ['metre', 'millimetre', 'kilometre'])
    expect(preferences.unitOf(Length, id)).toBe(new Length(1, id, { preferences }).unit)
  expect(preferences.unitOf(Length, 'metre', { usage: 'person-height' })).toBe('inch')
  preferences.setUnit(Length, 'best')
  expect(preferences.unitOf(Length, 'metre')).toBe('metre')
})
