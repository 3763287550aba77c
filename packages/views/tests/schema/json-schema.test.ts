import Ajv from 'ajv'
import { expect, test } from 'vitest'
import { FuelEconomy, Length, Temperature } from '../../src/index.js'
import { quantitySchema } from '../../src/schema/index.js'
import { q } from '../helpers.js'

test.each([
  [Length, { modelUnit: 'centimetre', min: '2 ft', max: '2.5 m', required: true }],
  [Length, { unit: 'foot+inch', max: '2.5 m' }],
  [Temperature, { unit: 'celsius' }],
  [FuelEconomy, { min: '20 mpg', max: '60 mpg' }],
])('its JSON Schema passes just what it does (%#)', (kind, options) => {
  const { validate, jsonSchema } = quantitySchema(kind, options)['~standard']
  const numbers = [-500, -5, 0.01, 2, 2.5, 7, 30, 60.96, 98.43, 250, 251, 1e6]
  const data = [
    null,
    ...numbers,
    ...kind.units.flatMap((unit) => numbers.map((value) => q(value, unit))),
    q(1, 'gram'),
    true,
  ]
  for (const target of ['draft-07', 'draft-2020-12', 'openapi-3.0']) {
    const [isInput, isOutput] = [jsonSchema.input, jsonSchema.output].map((describe) =>
      new Ajv().compile(describe({ target })),
    )
    for (const given of data) {
      const { value, issues } = validate(given)
      expect([isInput(given), !!issues || isOutput(value)], JSON.stringify(given)).toEqual([!issues, true])
    }
  }
  expect(() => jsonSchema.input({ target: 'draft-03' })).toThrow('draft-03')
})
