import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Length, Temperature } from '../../src/index.js'
import { quantitySchema, readQuantity } from '../../src/schema/index.js'
import { q, seeded } from '../helpers.js'

const HEIGHT = { modelUnit: 'centimetre', min: 50, max: 250 }

function validate(data, options, kind = Length) {
  const { value, issues } = quantitySchema(kind, options)['~standard'].validate(data)
  return issues ? issues[0].code : value
}

test.each([
  [180, HEIGHT, 180],
  ['180.00', HEIGHT, 180],
  ['180.125', { ...HEIGHT, locale: 'de-DE' }, 180.125],
  ['1,8 m', { ...HEIGHT, locale: 'de-DE' }, 180],
  ['71|inch', HEIGHT, 180.34],
  [q(2, 'meter'), HEIGHT, 200],
  [q(2, 'meter'), {}, q(2, 'metre')],
  [q(-2, 'metre'), {}, q(-2, 'metre')],
  ['70', { unit: 'inch' }, q(70, 'inch')],
  [70, { unit: 'inch' }, q(70, 'inch')],
  [70, { unit: 'foot+inch' }, 'missing-unit'],
  ['70', {}, 'missing-unit'],
  [70, {}, 'missing-unit'],
  [q(1, 'kilogram'), HEIGHT, 'unknown-unit'],
  [q(Infinity, 'metre'), HEIGHT, 'not-a-number'],
  [true, HEIGHT, 'not-a-number'],
  [[180], HEIGHT, 'not-a-number'],
  [49, HEIGHT, 'out-of-range'],
  ...[null, undefined, NaN, ' '].flatMap((blank) => [
    [blank, HEIGHT, null],
    [blank, { required: true }, 'required'],
  ]),
])('%j under %j is %j', (data, options, expected) => {
  expect(validate(data, options)).toEqual(expected)
})

test('nothing is colder than absolute zero, however it is sent', () => {
  for (const data of [-300, '-300', q(-1, 'kelvin')])
    expect(validate(data, { modelUnit: 'celsius' }, Temperature)).toBe('out-of-range')
})

test("its messages are the field's", () => {
  const messageFor = (options) => quantitySchema(Length, options)['~standard'].validate(300).issues[0].message
  expect(messageFor({ ...HEIGHT, unit: 'metre' })).toBe('Enter at most 2.5 m.')
  expect(messageFor({ ...HEIGHT, messages: { 'out-of-range': ({ max }) => `≤ ${max}` } })).toBe('≤ 250 cm')
})

test('a wrong option throws at once, and no data does', async () => {
  expect(() => quantitySchema(Length, { unit: 'gram' })).toThrow(/gram/)
  const data = fc.oneof(
    fc.anything({ withBigInt: true, withNullPrototype: true }),
    fc.record({ value: fc.double(), unit: fc.anything() }),
  )
  await fc.assert(
    fc.property(data, (given) => validate(given, HEIGHT) !== undefined),
    seeded(2000),
  )
})

describe('readQuantity', () => {
  const shown = {
    height: '180.123456789',
    uf_shown_height: 'centimetre|de-DE|180,1',
    uf_text_height: '180,1',
  }
  const read = (entries) => readQuantity(new URLSearchParams(entries), 'height', Length, HEIGHT)

  test.each([
    [{ height: '165' }, 165],
    [{}, null],
    [shown, 180.123456789],
    [{ ...shown, uf_unit_height: 'inch' }, 180.123456789],
    [{ ...shown, uf_text_height: '165,5' }, 165.5],
    [{ ...shown, uf_text_height: '70', uf_unit_height: 'inch' }, 177.8],
    [{ ...shown, uf_text_height: '' }, null],
  ])('reads %j', (entries, value) => {
    expect(read(entries)).toMatchObject({ ok: true, value })
  })

  test('gives back refused text in a form that is refused again', () => {
    const { error, text } = read({ ...shown, uf_text_height: '100', uf_unit_height: 'inch' })
    expect([error.code, validate(text, HEIGHT)]).toEqual(['out-of-range', 'out-of-range'])
  })

  test.each(['height', 'uf_text_height'])(
    'hands back little of a huge %s, and that is refused too',
    (name) => {
      const { error, text } = read({ ...shown, [name]: '170' + ' '.repeat(1e7) + 'x' })
      expect([error.code, text.length, validate(text, HEIGHT)]).toEqual(['too-long', 1001, 'too-long'])
    },
  )

  test.each([
    { uf_unit_height: 'gram' },
    { uf_shown_height: 'metre|not a locale|1' },
    { uf_shown_height: '' },
  ])('refuses the forged %j', (forged) => {
    expect(read({ ...shown, uf_text_height: '170', ...forged }).ok).toBe(false)
  })
})
