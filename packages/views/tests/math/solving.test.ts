import { fireEvent } from '@testing-library/dom'
import * as fc from 'fast-check'
import { Window } from 'happy-dom'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { quantityText } from '../../src/legacy/adapter.js'
import { equation } from '../../src/internal/math.js'
import { Area, createField, Length, Mass, Speed, Temperature, Volume, VolumeFlow } from '../../src/index.js'
import { formula } from '../../src/math/index.js'
import { q, seeded } from '../helpers.js'

function circle(value = 10, unit = 'centimetre') {
  const r = new Length(value, unit)
  return { r, area: formula(Area, 'pi r^2', { r }, { solveFor: 'r' }) }
}

test('setting the result writes the input in the unit that it had', () => {
  const { r, area } = circle(3, 'inch')
  area.squareFoot = Math.PI
  expect(r.quantity).toEqual(q(12, 'inch'))
  expect(area.quantity).toEqual(q(Math.PI, 'squareFoot'))
  r.metre = 2
  expect(area.squareMetre).toBeCloseTo(4 * Math.PI, 12)
})

test.each(['x^2 / (1 m)', 'x^5 / (1 m)^4', '(1 m)^2 / x', 'sqrt(x * 1 m)', 'x + x^3 / (2 m)^2'])(
  '%s is solved to nine digits, from any start',
  async (expression) => {
    const size = fc.integer({ min: -400, max: 400 }).map((power) => 10 ** (power / 100))
    const law = fc.property(size, size, (start, wanted) => {
      const x = new Length(wanted, 'metre')
      const y = formula(Length, expression, { x }, { solveFor: 'x' })
      const target = y.quantity
      x.metre = start
      y.quantity = target
      expect(x.metre / wanted).toBeCloseTo(1, 9)
    })
    await fc.assert(law, seeded(30))
  },
)

test('of two solutions it takes the one near the present value', () => {
  const x = new Length(1, 'metre')
  const area = formula(Area, 'x (10 m - x)', { x }, { solveFor: 'x' })
  area.squareMetre = 24
  expect(x.metre).toBe(4)
  x.metre = 9
  area.squareMetre = 24
  expect(x.metre).toBe(6)
})

test('with no solution nothing changes, and the error ends with the next change', () => {
  const { r, area } = circle()
  const before = area.quantity
  area.squareMetre = -1
  expect([r.quantity, area.quantity]).toEqual([q(10, 'centimetre'), before])
  expect(area.error.message).toBe('No value of “r” gives this.')
  r.metre = 1
  expect(area.error).toBeNull()
})

test("an expression's own fault is not hidden by a search", () => {
  const mass = formula(Mass, 'r^2', { r: new Length(1, 'metre') }, { solveFor: 'r' })
  mass.kilogram = 2
  expect(mass.error.code).toBe('dimension-mismatch')
})

test('a pole is no solution', () => {
  const x = new Length(3, 'metre')
  const y = formula(Length, '(1 m)^2 / (x - 1 m) + (x - 1 m)', { x }, { solveFor: 'x' })
  y.metre = 0.5
  expect([x.metre, y.error.code]).toEqual([3, 'domain'])
})

test('a limit that is never reached is no solution', () => {
  const b = new Length(100, 'metre')
  const parallel = formula(Length, '1 / (1/a + 1/b)', { a: '100 m', b }, { solveFor: 'b' })
  parallel.metre = 100
  expect([b.metre, parallel.error.code]).toEqual([100, 'domain'])
  parallel.metre = 99.99
  expect(b.metre).toBeCloseTo(999_900, 3)
})

test('an input that has no solution of its own gives the error', () => {
  const { r, area } = circle()
  const volume = formula(Volume, 'area * 1 m', { area }, { solveFor: 'area' })
  volume.cubicMetre = -1
  expect([r.centimetre, volume.error.code]).toEqual([10, 'domain'])
  volume.cubicMetre = Math.PI
  expect([r.centimetre, volume.error]).toEqual([100, null])
})

test('a solution below absolute zero is none', () => {
  const T = new Temperature(20, 'celsius')
  const length = formula(Length, '1 m + (T - 0 °C) * 1 mm/K', { T }, { solveFor: 'T' })
  length.metre = 0.9
  expect(T.quantity).toEqual(q(-100, 'celsius'))
  length.metre = 0.5
  expect([T.celsius, length.error.code]).toEqual([-100, 'domain'])
})

test('a formula in the scope follows the input', () => {
  const [D, Q] = [new Length(50, 'millimetre'), new VolumeFlow(Math.PI, 'litrePerSecond')]
  const A = formula(Area, 'pi D^2 / 4', { D })
  formula(Speed, 'Q / A', { Q, A, D }, { solveFor: 'D' }).metrePerSecond = 4
  expect(D.millimetre).toBeCloseTo(Math.sqrt(1000), 9)
})

test('solveFor names a view that can be set', () => {
  const { r, area } = circle()
  const fixed = formula(Length, '2 r', { r })
  expect(() => formula(Area, 'r^2', { r }, { solveFor: 'x' })).toThrow(/solveFor/)
  expect(() => formula(Volume, 'd * area', { d: fixed, area }, { solveFor: 'd' })).toThrow(/solveFor/)
})

describe('in a field', () => {
  function inputFor(field) {
    const window = new Window()
    for (const name of ['Event', 'MutationObserver']) vi.stubGlobal(name, window[name])
    onTestFinished(() => void vi.unstubAllGlobals())
    window.document.body.innerHTML = '<input>'
    const input = window.document.querySelector('input')
    field.attach(input)
    return input
  }

  test.each([[['5']], [['5', '50']], [['', '7']], [['5', '-1']]])(
    'Escape after %j gives the input back exactly',
    (texts) => {
      const { r, area } = circle(1 / 3, 'foot')
      const field = createField({ view: area })
      const input = inputFor(field)
      for (const value of texts) fireEvent.input(input, { target: { value } })
      fireEvent.keyDown(input, { key: 'Escape' })
      expect(r.quantity).toEqual(q(1 / 3, 'foot'))
      expect(field.state.error).toBeNull()
    },
  )

  test('text with no solution is refused', () => {
    const { r, area } = circle()
    const field = createField({ view: area })
    field.setText('-1')
    field.commit()
    expect([field.state.text, field.state.error.message]).toEqual(['-1', 'No value of “r” gives this.'])
    expect(r.quantity).toEqual(q(10, 'centimetre'))
  })
})

test("each widget shows its view's error", () => {
  const view = formula(Mass, 'r^2', { r: new Length(1, 'metre') })
  const { message } = view.error
  expect(message).toMatch(/area/)
  expect(createField({ view }).state.error.message).toBe(message)
  expect(quantityText({ view }).get()).toBe(message)
  expect(equation({ expression: '2', result: view }).get().error).toBe(message)
})
