import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { createControl, HEADLESS_RANGE_INPUT, HEADLESS_RANGE_SLIDER } from '../../src/internal/index.js'
import { FuelEconomy, Length, Temperature } from '../../src/index.js'
import { rangeSchema } from '../../src/schema/index.js'
import { seeded } from '../helpers.js'

const SUBJECTS = [
  { kind: Length, modelUnit: 'centimetre', minGap: '2 in', gap: 5.08, units: ['centimetre', 'foot+inch'] },
  {
    kind: Temperature,
    modelUnit: 'celsius',
    minGap: '9 °F',
    gap: 5,
    units: ['celsius', 'fahrenheit', 'kelvin'],
  },
  {
    kind: FuelEconomy,
    modelUnit: 'milePerGallonUS',
    minGap: 4,
    gap: 4,
    units: ['milePerGallonUS', 'litrePer100Kilometre'],
  },
]

test('no move brings the ends within minGap or beyond the limits, and a thumb that is not moved keeps its amount', () =>
  fc.assert(
    fc.property(
      fc.constantFrom(...SUBJECTS),
      fc.boolean(),
      fc.array(fc.tuple(fc.nat(5), fc.nat(1), fc.nat(20)), { size: 'max', maxLength: 12 }),
      ({ gap, ...subject }, openEnds, moves) => {
        let model = [20.3, 40.7]
        const slider = createControl(HEADLESS_RANGE_SLIDER, {
          ...subject,
          openEnds,
          min: 10,
          max: 60,
          defaultValue: model,
          onChange: (next) => (model = next),
        })
        for (const [unit, thumb, twentieths] of moves) {
          const before = model
          slider.selectUnit(subject.units[unit % subject.units.length])
          const { positions, min, max } = slider.state
          slider.commit(positions.with(thumb, min + ((max - min) * twentieths) / 20))
          expect((model[1] ?? Infinity) - (model[0] ?? -Infinity)).toBeGreaterThan(gap - 1e-9)
          expect(model.filter((end) => end !== null && (end < 10 || end > 60))).toEqual([])
          expect(model.filter((end, index) => end !== before[index]).length).toBeLessThan(2)
          expect(slider.state.validity).toBe(null)
        }
      },
    ),
    seeded(200),
  ))

test('a typed end that is too close is refused with the limit, by a field and by a schema', () => {
  const options = { modelUnit: 'celsius', minGap: '9 °F' }
  const range = createControl(HEADLESS_RANGE_INPUT, { kind: Temperature, ...options, defaultValue: [18, 30] })
  range.setBox(1, '22')
  range.commit()
  expect([range.state.error.message, range.state.formValue]).toEqual(['Enter at least 23 °C.', '18;30'])
  const { validate } = rangeSchema(Temperature, options)['~standard']
  expect(validate([18, 22]).issues[0].message).toBe('Enter at least 23 °C.')
  expect(validate([18, 23])).toEqual({ value: [18, 23] })
})

test('a slider that pushes one thumb with the other moves both', () => {
  const slider = createControl(HEADLESS_RANGE_SLIDER, {
    kind: Length,
    modelUnit: 'metre',
    min: 0,
    max: 9,
    defaultValue: [2, 3],
  })
  slider.commit([6, 7])
  expect(slider.state.formValue).toBe('6;7')
  slider.commit([0, 1])
  expect(slider.state.formValue).toBe('0;1')
})

test.each(['-1 cm', '5 kg', 5])('a minGap of %s is a mistake', (minGap) => {
  expect(() => createControl(HEADLESS_RANGE_INPUT, { kind: Length, minGap })).toThrow(TypeError)
})
