import { expect, test } from 'vitest'
import { createField, Length } from '../src/index.js'
import { q } from './helpers.js'

// What needs an input is tested in a browser, in `e2e`.

test.each([
  [{ value: q(1, 'kilogram') }, /kilogram/],
  [{ value: q(NaN, 'metre') }, /NaN/],
  [{ value: 3 }, /modelUnit/],
  [{ unit: 'gram' }, /gram/],
  [{ units: ['metre', 'gram'] }, /gram/],
  [{ max: q(1, 'gram') }, /gram/],
  [{ modelUnit: 'gram' }, /gram/],
  [{ precision: { decimals: -1 } }, /decimals/],
])('the mistake %j throws, and the field stays as it was', (wrong, named) => {
  const props = { kind: Length, value: q(2, 'metre') }
  const field = createField(props)
  const before = field.state
  expect(() => field.update({ ...props, ...wrong })).toThrow(named)
  expect(field.state).toEqual(before)
})

test('equal props are no change', () => {
  const props = () => ({ kind: Length, value: q(2, 'metre'), units: ['metre', 'foot'] })
  const field = createField(props())
  const states = []
  field.subscribe((state) => states.push(state))
  field.update(props())
  expect(states).toHaveLength(1)
})

test('a derived view with no inverse makes the field read-only', () => {
  expect(createField({ view: Length.derive(() => q(1, 'metre')) }).state.readonly).toBe(true)
})
