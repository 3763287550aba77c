import { expect, test } from 'vitest'
import * as views from '../../src/index.js'
import { evaluate, formula, measure } from '../../src/math/index.js'
import { q } from '../helpers.js'

const { CellCount, HbA1c, MassConcentration, MolarConcentration, Volume } = views

test.each([
  ['CellCount', '6.2 x10^9/L', q(6.2, 'billionPerLitre')],
  ['CellCount', '6.2×10⁹/l', q(6.2, 'billionPerLitre')],
  ['CellCount', '6.2 10*3/uL', q(6.2, 'thousandPerMicrolitre')],
  ['CellCount', '6.2 x10E3/uL', q(6.2, 'thousandPerMicrolitre')],
  ['CellCount', '6.2 x 10^3/uL', q(6.2, 'thousandPerMicrolitre')],
  ['CellCount', '103/uL', q(103, 'cellPerMicrolitre')],
  ['CellCount', '4.5 M/uL', q(4.5, 'millionPerMicrolitre')],
  ['CellCount', '6,200/mm3', q(6200, 'cellPerMicrolitre')],
  ['CellCount', '6.2 G/l', q(6.2, 'billionPerLitre')],
  ['CellCount', '5 106/uL', undefined],
  ['CellCount', '6.2 g/l', undefined],
  ['CellCount', '250 Thousand/uL', q(250, 'thousandPerMicrolitre')],
  ['MassConcentration', '10 mg/mL', q(10, 'milligramPerMillilitre')],
  ['EnzymeActivity', '30 IU/L', q(30, 'unitPerLitre')],
  ['MassFlow', '5 mcg/min', q(5, 'microgramPerMinute')],
  ['MassPerArea', '80 gsm', q(80, 'gramPerSquareMetre')],
  ['MassPerArea', '24.5 kg/m2', q(24.5, 'kilogramPerSquareMetre')],
  ['Volume', '90 fL', q(90, 'femtolitre')],
  ['Volume', '8 fl', undefined],
  ['Volume', '8 FL', undefined],
  ['MassConcentration', '5 mmol/L', undefined],
  ['MolarConcentration', '90 mg/dL', undefined],
])('%s reads %s', (name, text, quantity) => {
  expect(views[name].parse(text, { unit: views[name].units[0] }).quantity).toEqual(quantity)
})

test.each([
  ['6.2 x10^9', 'billionPerLitre', q(6.2, 'billionPerLitre')],
  ['6.2 ×10⁹', 'thousandPerMicrolitre', q(6.2, 'billionPerLitre')],
  ['6.2 x10^3', 'thousandPerMicrolitre', q(6.2, 'thousandPerMicrolitre')],
  ['4.5 x10^6', 'trillionPerLitre', q(4.5, 'millionPerMicrolitre')],
  ['6.2 x10^3', 'cellPerMicrolitre', q(6200, 'cellPerMicrolitre')],
])('the power of %s counts once in a field of %s', (text, unit, quantity) => {
  expect(CellCount.parse(text, { unit }).quantity).toEqual(quantity)
})

test('a field of femtolitres reads fl', () => {
  expect(Volume.parse('90 fl', { unit: 'femtolitre' }).quantity).toEqual(q(90, 'femtolitre'))
})

// The NGSP's table gives these pairs, in whole mmol/mol.
test.each([
  [5, 31],
  [6.5, 48],
  [8, 64],
  [12, 108],
])('an HbA1c of %d%% is %d mmol/mol', (percent, millimoles) => {
  expect(Math.round(new HbA1c(percent, 'percent').millimolePerMole)).toBe(millimoles)
  expect(new HbA1c(millimoles, 'millimolePerMole').percent).toBeCloseTo(percent, 1)
})

test('a mass and a molar concentration meet only through a molar mass', () => {
  const c = new MolarConcentration(5, 'millimolePerLitre')
  expect(() => measure(c).toQuantity(MassConcentration)).toThrow()
  expect(() => measure(c.quantity).toQuantity(MassConcentration)).toThrow()
  expect(formula(MassConcentration, 'c * 386.65 g/mol', { c }).milligramPerDecilitre).toBeCloseTo(193.325, 10)
  const Testosterone = views.defineConcentration('testosterone', 288.42)
  expect(new Testosterone(10, 'nanomolePerLitre').nanogramPerDecilitre).toBe(288.42)
})

test('expressions keep the plain meaning of shared spellings', () => {
  expect(evaluate('48 mmol/mol').value.in('')).toBe(0.048)
  expect(measure(new HbA1c(48, 'millimolePerMole')).in('percent')).toBeCloseTo(6.543, 3)
  expect(evaluate('4.8%').value.in('mmol/mol')).toBe(48)
  expect(evaluate('2 IU/mL').value.in('IU/L')).toBe(2000)
  expect(new CellCount(evaluate('6200 / (1 µL)').value.toQuantity(CellCount)).billionPerLitre).toBe(6.2)
})
