import { effect } from '@preact/signals-core'
import { describe, expect, test, vi } from 'vitest'
import { equation } from '../../src/internal/math.js'
import * as views from '../../src/index.js'
import {
  byAmount,
  evaluate,
  expressionReader,
  formula,
  measure,
  Sheet,
  total,
  withUnits,
} from '../../src/math/index.js'
import { q } from '../helpers.js'

const { Area, Length, Speed, Torque } = views

describe('a measure', () => {
  const [foot, inch] = [measure(1, 'foot'), measure(1, 'inch')]

  test.each([
    [foot.add(inch.multiply(6)), '1.5 ft'],
    [foot.subtract(inch.multiply(18)).abs(), '0.5 ft'],
    [foot.multiply(inch.multiply(24)), '2 ft²'],
    [foot.divide(inch), '12'],
    [foot.multiply(3).power(2).root(2), '3 ft'],
    [measure(-10, 'degree').modulo(measure(1, 'revolution')), '350°'],
    [total([foot, null, inch.multiply(6)]), '1.5 ft'],
    [measure(10, 'celsius').blend(measure(68, 'fahrenheit'), 0.25), '12.5 °C'],
    [measure(5.17, 'foot').roundTo(measure(0.25, 'foot')), '5.25 ft'],
    [measure(new Length(2, 'metre')).to('cm'), '200 cm'],
    [measure(3, 'kN/m'), '3 kN/m'],
  ])('%#: gives %s', (result, text) => {
    expect(`${result}`).toBe(text)
  })

  test('is left as it was', () => {
    foot.add(inch)
    expect([foot.value, foot.unit, total([null])]).toEqual([1, 'ft', null])
    expect(() => (foot.value = 2)).toThrow()
  })

  test('compares exactly, or within a tolerance', () => {
    expect(foot.compare(measure(12, 'inch'))).toBe(0)
    expect(foot.compare(measure(30, 'centimetre'))).toBe(1)
    expect(foot.compare(measure(30, 'centimetre'), measure(5, 'millimetre'))).toBe(0)
    expect(measure(20, 'celsius').compare(measure(69, 'fahrenheit'), measure(1, 'deltaCelsius'))).toBe(0)
  })

  test('sorts with empties last', () => {
    const items = [null, foot, new Length(), q(2, 'centimetre'), inch]
    expect([...items].sort(byAmount).map((item) => items.indexOf(item))).toEqual([3, 4, 1, 0, 2])
  })

  test('becomes a quantity of a kind of its dimension', () => {
    expect(measure(100, 'mile').divide(measure(2, 'hour')).toQuantity(Speed)).toEqual(q(50, 'milePerHour'))
    expect(measure(2, 'kilonewton').multiply(measure(3, 'metre')).toQuantity(Torque)).toEqual(
      q(6, 'kilonewtonMetre'),
    )
    expect(() => foot.toQuantity(Speed)).toThrow('This is a length, but a speed is needed.')
    expect(() => foot * 2).toThrow(/plain number/)
  })

  test('keeps every digit in JSON', () => {
    const third = evaluate('(1 ± 0.1 m) / 3').value
    const again = evaluate(JSON.parse(JSON.stringify(third))).value
    expect([again.value, again.uncertainty]).toEqual([third.value, third.uncertainty])
  })

  test('reaches a function as a number in the unit that it declares', () => {
    const wall = {
      coats: 2,
      paint: withUnits('metre', 'm')(
        function (width, height) {
          return width * height * this.coats
        },
        { kind: 'method' },
      ),
    }
    expect(wall.paint(measure(50, 'centimetre'), new Length(300, 'centimetre'))).toBe(3)
    expect(() => wall.paint(measure(1, 'second'), 1)).toThrow('Cannot convert a time to a length.')
  })
})

test.each([
  ['Length', 'millimetre', '3 ft + 2 in', q(38, 'inch')],
  ['Length', 'millimetre', '1200/3', q(400, 'millimetre')],
  ['Length', 'millimetre', '2 * width', q(80, 'centimetre')],
  ['Length', 'millimetre', 'width', q(40, 'centimetre')],
  ['Length', 'millimetre', '2 width', q(80, 'centimetre')],
  ['Length', 'millimetre', '10 + 2 in', q(60.8, 'millimetre')],
  ['Length', 'millimetre', '1-1/2"', q(1.5, 'inch')],
  ['Length', 'millimetre', '1,5', q(1.5, 'millimetre')],
  ['Length', 'millimetre', '1,5 * 2', q(3, 'millimetre')],
  ['Length', 'millimetre', '5 m - 20 CM', q(4.8, 'metre')],
  ['Length', 'millimetre', '2 Gm', q(2e9, 'metre')],
  ['Length', 'millimetre', '5 kg', 'dimension-mismatch'],
  ['Length', 'millimetre', '12 blorp', 'unknown-unit'],
  ['Length', 'millimetre', '1m8', 'missing-unit'],
  ['Length', 'millimetre', '2 *', 'syntax'],
  ['Length', 'millimetre', '-', 'incomplete'],
  ['Length', 'millimetre', '2 * (1 ± 0.1)', 'domain'],
  ['Length', 'foot+inch', '5.11', 'missing-unit'],
  ['Length', 'foot+inch', '2 * 3', 'missing-unit'],
  ['Speed', 'knot', '10 m / 2 s', q(5, 'metrePerSecond')],
  ['Volume', 'gallonUK', '2 * 1 gal', q(2, 'gallonUK')],
  ['Volume', 'litre', '1 cup + 2 * 4 oz', q(2, 'cupUS')],
  ['Temperature', 'celsius', '20 °C + 5', q(25, 'celsius')],
  ['Temperature', 'celsius', '10 + 5', q(15, 'celsius')],
  ['Temperature', 'celsius', '0 - 300', 'out-of-range'],
  ['Ratio', 'percent', '10 + 5', q(15, 'percent')],
  ['Ratio', 'percent', '10 mm / 20 mm', q(0.5, 'ratio')],
])('a %s field in %s reads %s', (name, unit, text, expected) => {
  const kind = views[name]
  const plain = kind.parse(text, { unit })
  const result = plain.ok
    ? plain
    : (expressionReader({ width: new Length(40, 'centimetre') })(text, kind, { unit }) ?? plain)
  expect(result.ok ? result.quantity : result.error.code).toEqual(expected)
})

test('the wrong dimension in a field names both', () => {
  expect(expressionReader()('10 m / 2 s', Length, { unit: 'metre' }).error.message).toBe(
    'This is a speed, but a length is needed.',
  )
})

test('a formula is recomputed only when an input changes, and is empty while one is', () => {
  const [width, height] = [new Length(2, 'metre'), new Length(3, 'metre')]
  const count = vi.fn(() => 1)
  const area = formula(Area, 'count(1) width height^2 / height', { width, height, count })
  const seen = []
  effect(() => void seen.push([area.squareMetre, area.error?.code]))
  width.unit = area.unit = 'best'
  width.metre = 4
  height.metre = 0
  height.metre = null
  expect(seen).toEqual([
    [6, undefined],
    [12, undefined],
    [null, 'divide-by-zero'],
    [null, undefined],
  ])
  expect(count).toHaveBeenCalledTimes(4)
  expect(() => (area.squareMetre = 1)).toThrow(/derived/)
})

describe('a sheet', () => {
  const shown = (sheet) =>
    sheet.lines.map(({ result }) => result && (result.ok ? `${result.value}` : result.error.code))

  test('has values, functions, comments and conversions', () => {
    const sheet = new Sheet('a = 5 kN # the load\r\nf(x) = x^2\n\nb = 2 a to lbf\nf(3 m)')
    expect(shown(sheet)).toEqual(['5 kN', null, null, '2248.09 lbf', '9 m²'])
    expect(sheet.get('b').value.in('kN')).toBe(10)
  })

  test('lets one bad line spoil only those that use it', () => {
    const sheet = new Sheet(['h = 1 +', 'b = 2 h', 'c = 3', 'f(x) = x + nothing', 'f(1)', '1 = 2'])
    expect(shown(sheet)).toEqual(['syntax', 'syntax', '3', 'unknown-name', 'unknown-name', 'syntax'])
    expect(sheet.lines[1].result.error).toMatchObject({ start: 6, end: 7, message: '“h” has an error.' })
    sheet.setLine(0, 'h = 1')
    expect(shown(sheet)[1]).toBe('2')
  })

  test('finds cycles', () => {
    expect(shown(new Sheet(['a = b', 'b = a', 'x = x', 'f(n) = f(n)', 'y = 1']))).toEqual([
      'cycle',
      'cycle',
      'cycle',
      'cycle',
      '1',
    ])
  })

  test('may use a later line, but not in place of a unit', () => {
    expect(shown(new Sheet(['x = 2 y', 'y = 6 m', 'm = 2 kg', '3 m']))).toEqual([
      '12 m',
      '6 m',
      '2 kg',
      '6 kg',
    ])
  })

  test('follows the views in its scope', () => {
    const span = new Length(2, 'metre')
    const sheet = new Sheet(['f(x) = x span', 'f(2)'], { span })
    expect(shown(sheet)[1]).toBe('4 m')
    span.metre = 3
    expect(shown(sheet)[1]).toBe('6 m')
  })

  test('of 1,000 lines recomputes only those that depend on an edit', () => {
    const count = vi.fn((value) => value)
    // Ten chains of a hundred lines each.
    const sheet = new Sheet(
      Array.from({ length: 1000 }, (_, at) => `x${at} = count(${at < 10 ? 0 : `x${at - 10} + 1`})`),
      { count },
    )
    const recomputed = (edit) => {
      count.mockClear()
      edit()
      void sheet.lines
      return count.mock.calls.length
    }
    expect(recomputed(() => {})).toBe(1000)
    expect(recomputed(() => sheet.setLine(903, 'x903 = count(5)'))).toBe(10)
    expect(recomputed(() => (sheet.text = `y = count(1)\n${sheet.text}`))).toBe(1)
    expect(sheet.get('x993').value.value).toBe(14)
  })

  test('has no stack to overflow', () => {
    const backwards = Array.from({ length: 5000 }, (_, at) => `x${at} = ${at < 4999 ? `x${at + 1} + 1` : 1}`)
    expect(new Sheet(backwards).get('x0').value.value).toBe(5000)
    const calls = Array.from(
      { length: 2000 },
      (_, at) => `f${at}(x) = ${at ? `f${at - 1}(x) + f${at - 1}(x)` : 'x'}`,
    )
    expect(shown(new Sheet([...calls, 'f1999(1)', 'f60(1)'])).slice(-2)).toEqual(['too-long', 'too-long'])
  })
})

describe('an equation', () => {
  const drawn = (props) => equation(props).get().mathml
  const text = (props) => drawn(props).replace(/<[^>]*>/g, '')

  test.each([
    ['(a + b) / 2', '<mfrac><mrow><mrow><mi>a</mi><mo>+</mo><mi>b</mi></mrow></mrow><mn>2</mn></mfrac>'],
    ['sqrt(x)', '<msqrt><mi>x</mi></msqrt>'],
    ['root(x, 3)', '<mroot><mi>x</mi><mn>3</mn></mroot>'],
    ['x^(2)', '<msup><mi>x</mi><mn>2</mn></msup>'],
    ['sigma_max', '<msub><mi>σ</mi><mi mathvariant="normal">max</mi></msub>'],
    ['[[1, 2]]', '<mtable><mtr><mtd><mn>1</mn></mtd><mtd><mn>2</mn></mtd></mtr></mtable>'],
    ['sum(n, 1, 5, n)', '<munderover><mo>∑</mo>'],
  ])('draws %s', (expression, markup) => {
    expect(drawn({ expression })).toContain(markup)
  })

  test('substitutes values and adds its result', () => {
    const scope = { r: new Length(2, 'metre'), k: 3 }
    expect(text({ expression: 'A = k r^2', scope, substitute: true, result: true })).toBe(
      'A=kr2 =3·(2 m)2 =12 m²',
    )
    expect(text({ expression: 'a = 5 kN', result: true })).toBe('a=5kN')
  })

  test('marks an error at its place', () => {
    expect(equation({ expression: '2 * (x + y)', scope: { x: 1 } }).get()).toEqual({
      mathml: expect.stringContaining('<mo>+</mo><merror><mi>y</mi></merror>'),
      error: '“y” is not a known name or unit.',
    })
  })

  test('never makes markup of text', () => {
    const Odd = views.defineQuantity({ id: 'odd', units: { odd: { symbol: '<img>' } } })
    const all = [
      { expression: '<img src=x>' },
      { expression: 'x', scope: { x: new Odd(1, 'odd') }, substitute: true, result: true },
    ]
    for (const props of all)
      expect([drawn(props).includes('<img'), drawn(props).includes('&#60;')]).toEqual([false, true])
  })
})
