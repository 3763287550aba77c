import { expect, test } from 'vitest'
import { Force, Length, UnitPreferences } from '../../src/index.js'
import { formula, kindOf } from '../../src/math/index.js'
import { q } from '../helpers.js'

const Stiffness = kindOf('stiffness', { si: 'N/mm', us: 'lbf/in' })

test('its keys are its units, with exact factors', () => {
  expect(new Stiffness(25.4, 'us').si).toBe(4.4482216152605)
  expect(Stiffness.parse('3 lbf/in').quantity).toEqual(q(3, 'us'))
  expect(`${new Stiffness(2, 'si')}`).toBe('2 N/mm')
  expect(kindOf('heat', { c: '°C', f: '°F' }).convert(100, 'c', 'f')).toBe(212)
})

test('it has the dimension of its units', () => {
  expect(Stiffness.definition.dimension).toEqual({ mass: 1, time: -2 })
  expect(formula(Force, 'k x', { k: new Stiffness(10, 'si'), x: new Length(2, 'centimetre') }).newton).toBe(
    200,
  )
})

test.each([
  [{ a: 'N/m', b: 'kip/in' }, ['metric', 'imperial']],
  [{ a: 'GN/km', b: 'plf' }, ['metric', 'imperial']],
  [{ a: 'kWh/km', b: 'kWh/mi' }, ['metric', 'imperial']],
  [{ a: 'W/(m K)', b: 'BTU/(h ft °F)' }, ['metric', 'us']],
  [{ a: 'rad/s', b: 'rpm' }, [undefined, undefined]],
])('%j is in the systems %j, and follows a toggle however far apart they are', (units, systems) => {
  const kind = kindOf('own', units)
  expect(kind.units.map((id) => kind.definition.units[id].system)).toEqual(systems)
  const preferences = new UnitPreferences({ system: 'us' })
  expect(new kind(1, 'a', { preferences }).unit).toBe(systems[1] ? 'b' : 'a')
})

test('a mistake names the unit at fault', () => {
  expect(() => kindOf('x', { si: 'N/mm', us: 'lbf' })).toThrow('us to have the dimension of N/mm, got "lbf"')
  expect(() => kindOf('x', { si: 'N/foo' })).toThrow(/a unit for si .*“foo”/)
  expect(() => kindOf('x', {})).toThrow('at least one unit')
})
