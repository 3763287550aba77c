import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { Length } from '../../src/index.js'
import { dimensionsSchema, quantitySchema, rangeSchema } from '../../src/schema/index.js'
import { q, seeded } from '../helpers.js'

const options = { modelUnit: 'centimetre', max: 250, required: true }

test.each([
  [dimensionsSchema, [30, 400, 10], [1]],
  [dimensionsSchema, [30, 20, 'x'], [2]],
  [dimensionsSchema, [null, 20, 10], [0]],
  [dimensionsSchema, '30 x 20 x 400 cm', [2]],
  [dimensionsSchema, 'a box', undefined],
  [dimensionsSchema, [30, 20], undefined],
  [rangeSchema, [80, 70], [1]],
  [rangeSchema, [null, null], undefined],
])('case %#: the issue has the path of its box', (schemaOf, data, path) => {
  expect(schemaOf(Length, options)['~standard'].validate(data).issues[0].path).toEqual(path)
})

test('an amount at a limit, in any unit, gives an output within the JSON Schema', async () => {
  const unit = fc.constantFrom(...Length.units)
  const law = fc.property(unit, unit, fc.integer({ min: 1, max: 999 }), (modelUnit, entered, limit) => {
    const amount = q(Length.convert(limit, modelUnit, entered), entered)
    const rules = { modelUnit, min: limit, max: limit, required: true }
    const { validate, jsonSchema } = quantitySchema(Length, rules)['~standard']
    expect(jsonSchema.output({ target: 'draft-07' })).toMatchObject({ minimum: limit, maximum: limit })
    expect(validate(amount).value).toBe(limit)
    expect(rangeSchema(Length, rules)['~standard'].validate([amount, null]).value).toEqual([limit, null])
  })
  await fc.assert(law, seeded())
})
