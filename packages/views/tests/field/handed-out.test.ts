import { expect, test } from 'vitest'
import { createField, Length } from '../../src/index.js'

test('an error that the application has tagged is not reported again at each render', () => {
  const errors = []
  const props = { kind: Length, onErrorChange: (error) => errors.push(Object.assign(error, { field: 'a' })) }
  const field = createField(props)
  field.setText('5 kg')
  field.commit()
  field.commit()
  const [{ state }, reports] = [field, errors.length]
  for (let render = 0; render < 5; render++) {
    field.update({ ...props })
    field.commit()
  }
  expect(state.error.code).toBe('unknown-unit')
  expect(errors).toHaveLength(reports)
  expect(field.state).toBe(state)
})
