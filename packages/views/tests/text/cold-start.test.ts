import { expect, onTestFinished, test, vi } from 'vitest'
import { createField, Length } from '../../src/index.js'

test('a German field asks Intl about the unit that it shows, and about the others only when a name is typed', () => {
  const { NumberFormat } = Intl
  const asked = new Set()
  const spy = vi.spyOn(Intl, 'NumberFormat').mockImplementation(function (tags, options) {
    if (options?.unit) asked.add(options.unit)
    return new NumberFormat(tags, options)
  })
  onTestFinished(() => spy.mockRestore())

  const field = createField({ kind: Length, modelUnit: 'metre', defaultValue: 1.5, locale: 'de-DE' })
  expect([field.state.text, field.state.unitLabel]).toEqual(['1,5', 'm'])
  field.setText('7 ft')
  expect([...asked]).toEqual(['meter'])
  field.setText('7 Fuß')
  expect(field.state.amount).toEqual({ value: 7, unit: 'foot' })
})
