import { describe, expect, test } from 'vitest'
import { createPartsField, createSlider } from '../../src/legacy/adapter.js'
import { BOX_SEPARATOR } from '../../src/field/core/input-format.js'
import { FuelEconomy, Length, Mass, Temperature, Time } from '../../src/index.js'
import { expressionReader } from '../../src/math/index.js'
import { q } from '../helpers.js'

describe('boxes', () => {
  const height = { kind: Length, unit: 'foot+inch' }
  const textsOf = (field) => field.state.boxes.map((box) => box.text)

  function enter(texts, props) {
    const field = createPartsField({ ...height, ...props })
    field.setText(texts.join(BOX_SEPARATOR))
    field.commit()
    return field
  }

  test.each([
    [['5', ''], '5|foot', ['5', '0']],
    [['', '71'], '71|inch', ['5', '11']],
    [['1', '12'], '24|inch', ['2', '0']],
    [['5.5 ft', '1'], '67|inch', ['5', '7']],
    [['5 ft', '3"'], '63|inch', ['5', '3']],
    [['5', '11 1/2'], '71.5|inch', ['5', '11.5']],
    [['5 11', '3'], '71|inch', ['5', '11']],
    [['0', '30 cm'], '30|centimetre', ['0', '11.811']],
    [['-1', '6'], '-18|inch', ['-1', '6']],
    [['-0', '5'], '-5|inch', ['-0', '5']],
    [['0', '-5'], '-5|inch', ['-0', '5']],
    [['５', '１１'], '71|inch', ['5', '11']],
    [[' ', ''], '', ['', '']],
  ])('%j is %s', (typed, stored, tidied) => {
    const field = enter(typed)
    expect([field.state.formValue, textsOf(field)]).toEqual([stored, tidied])
  })

  test.each([
    [['5', '-3']],
    [['5.11', '']],
    [['5.5', '1']],
    [['5', '30 cm']],
    [['1 m', '2 cm']],
    [['5', '1 1']],
    [['5; 3', '']],
    [['5 kg', '']],
    [['1e308', '1']],
  ])('%j is refused, and stays', (typed) => {
    const field = enter(typed)
    expect([field.state.formValue, !!field.state.error, textsOf(field)]).toEqual(['', true, typed])
  })

  test('they keep to the precision, the locale and the limits', () => {
    const shown = (props) => textsOf(createPartsField({ ...height, value: q(180, 'centimetre'), ...props }))
    expect(shown({ precision: { fraction: 8 } })).toEqual(['5', '10 7/8'])
    expect(shown({ byUnit: { 'foot+inch': { precision: { decimals: 2 } } }, locale: 'de' })).toEqual([
      '5',
      '10,87',
    ])
    expect(shown({ precision: { decimals: 0 }, value: q(71.6, 'inch') })).toEqual(['6', '0'])
    expect(shown({ precision: { decimals: 0 }, max: q(180, 'centimetre') })).toEqual(['5', '10.8661'])
    expect(shown({ kind: Mass, unit: 'stone+pound', value: q(180, 'pound') })).toEqual(['12', '12'])
    expect(shown({ kind: Time, unit: 'hour+minute', value: q(65, 'minute'), clock: true })).toEqual([
      '1',
      '5',
    ])
  })

  test("the application's reader is given each box", () => {
    expect(enter(['2*3', '1+1'], { reader: expressionReader() }).state.formValue).toBe('74|inch')
  })

  test('text that was kept comes back to its boxes, or to one if the unit has changed', () => {
    const kept = []
    enter(['5', 'x'], { keepRefused: true, onChange: (value) => kept.push(value) })
    expect(textsOf(createPartsField({ ...height, value: kept[0] }))).toEqual(['5', 'x'])
    const metric = createPartsField({ kind: Length, unit: 'metre', value: kept[0] })
    expect([textsOf(metric), metric.state.error.message]).toEqual([['5; x'], '“5; x” is not one amount.'])
  })

  test('a phone gets its number pad unless a minus or a slash may be needed', () => {
    const modes = (props) => createPartsField({ ...height, ...props }).state.boxes.map((box) => box.inputMode)
    expect(modes({ unit: 'metre' })).toEqual(['decimal'])
    expect(modes({ precision: { fraction: 16 } })).toEqual(['decimal', 'text'])
    expect(modes({ min: q(-1, 'foot') })).toEqual(['text', 'text'])
    expect(modes({ kind: Temperature, unit: 'celsius' })).toEqual(['text'])
  })
})

describe("a slider's range", () => {
  const rangeOf = (props) =>
    Object.values(
      createSlider({ kind: Length, modelUnit: 'centimetre', min: 150, max: 200, value: 180, ...props }).state
        .range,
    )

  test('it reaches both limits', () => {
    expect(rangeOf({ unit: 'inch' })).toEqual(['59', '79', '1', '71'])
    expect(rangeOf({ unit: 'metre', step: 5 })).toEqual(['1.5', '2', '0.05', '1.8'])
    expect(rangeOf({ min: -0.3, max: 0.3, step: 0.1 })).toEqual(['-0.3', '0.3', '0.1', '0.3'])
  })

  test('a step that leaves no room to move is cut to tenths, and one that is no decimal is counted', () => {
    expect(rangeOf({ unit: 'kilometre' })).toEqual(['0.0015', '0.002', '0.0001', '0.0018'])
    expect(rangeOf({ unit: 'inch', step: 1 })).toEqual(['150', '200', '1', '180'])
    expect(rangeOf({ max: 150 })).toEqual(['150', '150', '1', '150'])
  })

  test("a limit that the display unit cannot express leaves it in the limit's unit", () => {
    const economy = { kind: FuelEconomy, modelUnit: 'milePerGallonUS', min: 0, max: 60, value: 30 }
    expect(rangeOf({ ...economy, unit: 'litrePer100Kilometre' })).toEqual(['0', '60', '1', '30'])
  })

  test('it needs both limits', () => {
    expect(() => rangeOf({ max: undefined })).toThrow("a slider's max")
  })
})
