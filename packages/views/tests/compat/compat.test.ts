import { isDeepStrictEqual } from 'node:util'
import { effect } from '@preact/signals-core'
import { describe, expect, test } from 'vitest'
import all, * as compat from '../../src/compat/index.js'
import listed from '../cases/compat-units.json'

const { Length, Quantity, Temperature } = compat

test('it behaves as quantity-views does', () => {
  const length = new Length(1)
  expect([length.metre, length.centimetre]).toEqual(['1.00000000000000', '100.000000000000'])
  length.centimetre = 3.4
  expect([length.metre, length.inch]).toEqual(['0.0340000000000000', '1.33858267716535'])
  length.foot = '2.3'
  expect(length.metre).toBe('0.701040000000000')
  length.yard = '34hhjp'
  expect(length.metre).toBe('NaN')
  Object.assign(length, { nauticalMille: 2, precision: 5 })
  expect([length.kilometre, length.mille]).toEqual(['3.7040', '2.3016'])
  expect(Object.assign(new Length(3), { unit: 'inch' }).value).toBe('118.110236220472')
})

test('its constructor takes a value, a name, a precision and a unit', () => {
  expect(new Length(2, 'width', null, 'foot')).toMatchObject({
    value: 2,
    name: 'width',
    inch: 24,
    _value: 0.6096,
  })
  expect(new Length()).toMatchObject({ value: 'NaN', name: '', precision: 15, unit: 'metre', _value: NaN })
  expect(new Temperature(100, '', null, 'degreeCelsius')).toMatchObject({
    degreeFarenheit: 212,
    _value: 373.15,
  })
})

test.each(['', ' ', null, undefined, true, [1], Infinity, '1,5'])('%j makes it NaN', (bad) => {
  expect(Object.assign(new Length(1), { metre: bad })._value).toBeNaN()
})

test('an unknown unit reads undefined and ignores writes', () => {
  expect(Object.assign(new Length(1), { unit: 'ell', value: 5 })).toMatchObject({
    value: undefined,
    _value: 1,
  })
  expect(new Length(1, '', 15, 'ell')._value).toBeNaN()
})

test('it is reactive', () => {
  const length = new Length(1, '', null)
  const seen = []
  effect(() => void seen.push(length.value))
  Object.assign(length, { unit: 'centimetre', _value: 2, precision: 3 })
  expect(seen).toEqual([1, 100, 200, '200'])
})

test('it makes classes', () => {
  const units = [
    { name: 'base' },
    { name: 'text', multiplier: 1.8, shift: 32, symbol: 't' },
    { name: 'back', multiplier: -1.5, shift: 150 },
  ]
  const { Myscale } = Quantity.createFromDefs({ myscale: units })
  const scale = new Myscale(100, '', null)
  expect([Myscale.name, scale.text, scale.back, scale.getSymbol('text'), scale.getSymbol('base')]).toEqual([
    'Myscale',
    212,
    0,
    't',
    'base',
  ])
  expect(scale).toBeInstanceOf(Quantity)
  expect([compat.KineticViscosity, compat.KinematicViscosity, all.KinematicicViscosity]).toEqual(
    Array(3).fill(compat.KinematicicViscosity),
  )
})

const CORRECTED = {
  cubicKilometre: 'km^3',
  gravity: 'g',
  poundalPerSquareFoot: 'pdl/sq ft',
  kilogramPerSquareCentimetre: 'kg/cm^2',
  kilogramPerSquareMillitimetre: 'kg/mm^2',
}

// One of each unit in SI, in the order of the list, to seven digits.
const FACTORS = {
  Length: [1, 0.01, 0.001, 0.0254, 0.3048, 0.3048006, 0.9144, 1000, 1852, 1609.344, 1609.347],
  Area: [
    1, 1e-4, 1e-6, 6.4516e-4, 0.09290304, 0.09290341, 0.8361274, 1e6, 2.589988e6, 2.589998e6, 100, 1e4,
    4046.856,
  ],
  Volume: [
    1, 1e-3, 1e-6, 1e-9, 1.638706e-5, 0.02831685, 0.02831702, 0.7645549, 4.54609e-3, 3.785412e-3, 2.841306e-5,
    2.957353e-5, 1e9, 4.168182e9, 4.168207e9,
  ],
  Speed: [
    1, 0.2777778, 0.5144444, 0.44704, 26.8224, 1609.344, 8.466667e-5, 5.08e-3, 0.3048, 7.055556e-6,
    4.233333e-4, 0.0254, 299792458,
  ],
  Acceleration: [
    1, 0.5144444, 0.44704, 26.8224, 1609.344, 8.466667e-5, 5.08e-3, 0.3048, 7.055556e-6, 4.233333e-4, 0.0254,
    9.80665,
  ],
  Mass: [1, 1e-3, 100, 1000, 0.02834952, 0.4535924, 14.5939],
  Density: [
    1, 1000, 1000, 1.001154, 1729.994, 6.236023, 7.489152, 16.01846, 27679.9, 99.77637, 119.8264, 515.3788,
  ],
  Force: [1, 1e-5, 9.80665, 9.80665, 0.2780139, 4.448222, 0.138255],
  Pressure: [
    1, 1e5, 100, 101325, 133.3224, 3386.389, 6894.757, 47.88026, 214.2956, 1.488164, 9.80665, 9.80665,
    98066.5, 9806650,
  ],
  Torque: [1, 9.80665, 0.1129848, 1.355818, 0.04214011],
  Energy: [1, 4.1868, 4186.8, 3.6e6, 2.68452e6, 0.1129848, 1.355818, 0.04214011, 1e-7, 1.602177e-19],
  Power: [1, 3.766161e-4, 0.02259697, 1.355818, 735.4988],
  Time: [1, 60, 3600, 86400, 604800],
  Temperature: [1, 274.15, 255.9278],
  DynamicViscosity: [1, 4.133789e-4, 1.488164, 47.88026, 6894.757],
  KinematicicViscosity: [1, 0.09290304, 1e-4],
  Adimensional: [1],
}

test.each(Object.entries(listed))('%s has its units, symbols and factors', (name, symbols) => {
  const units = Object.keys(symbols)
  const quantity = new compat[name]()
  expect(quantity.units).toEqual(units)
  expect(FACTORS[name]).toHaveLength(units.length)
  units.forEach((unit, index) => {
    quantity[unit] = 1
    expect(quantity.getSymbol(unit)).toBe(CORRECTED[unit] ?? symbols[unit])
    expect(quantity._value / FACTORS[name][index], unit).toBeCloseTo(1, 6)
  })
})

test('the list has 141 units', () => {
  expect(Object.values(FACTORS).flat()).toHaveLength(141)
})

describe('an instance behaves as a plain object', () => {
  const plain = { _value: 1, name: '', precision: 15, unit: 'metre' }

  test('in comparisons and copies', () => {
    expect(new Length(1)).not.toEqual(new Length(2))
    expect(isDeepStrictEqual(new Length(1), new Length(100, '', 15, 'centimetre'))).toBe(false)
    expect(isDeepStrictEqual(new Length(1), Object.assign(new Length(), { centimetre: 100 }))).toBe(true)
    expect([{ ...new Length(1) }, structuredClone(new Length(1))]).toEqual([plain, plain])
    expect(Object.assign(new Length(7), new Length(1)).centimetre).toBe('100.000000000000')
    expect(JSON.parse(JSON.stringify(Object.assign(new Length(1), { id: 3 })))).toEqual({ ...plain, id: 3 })
  })

  test('behind a proxy, and as a prototype', () => {
    const length = new Length(1, '', null)
    const written = []
    new Proxy(length, { set: (...trap) => written.push(trap[1]) && Reflect.set(...trap) }).inch = 3
    expect([written, length.inch]).toEqual([['inch', '_value'], 3])
    const child = Object.assign(Object.create(length), { foot: 1 })
    expect([child.inch, length.inch]).toEqual([12, 3])
  })

  test('in its class', () => {
    const length = new Length()
    expect(length.units).toBe(Length.prototype.units)
    expect(length.units.map(length.getSymbol)[0]).toBe(Length.prototype.getSymbol('metre'))
    const Empty = Quantity.create()
    Quantity._addUnit(Empty, { name: 'half', fromValue: (si) => si * 2, toValue: (halves) => halves / 2 })
    expect(Object.assign(new Empty(), { half: 3 })).toMatchObject({ _value: 1.5, half: 3 })
    expect(Quantity.create.call(undefined).name).toBe('NewQuantity')
  })

  test('in a subclass', () => {
    class Horse extends Length {
      unit = 'hand'
      get hand() {
        return this.inch / 4
      }
    }
    expect(new Horse(1.524, '', null).value).toBe(15)
  })
})
