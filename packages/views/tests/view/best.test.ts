import { expect, test } from 'vitest'
import * as views from '../../src/index.js'
import { q } from '../helpers.js'

test.each([
  ['Power', q(-6596848, 'watt'), {}, 'megawatt'],
  ['Time', q(0, 'second'), {}, 'second'],
  ['Time', q(7200, 'second'), {}, 'hour'],
  ['Length', q(5128179, 'metre'), {}, 'kilometre'],
  ['Length', q(999.96, 'metre'), { precision: { decimals: 1 } }, 'kilometre'],
  ['Length', q(999.96, 'metre'), {}, 'metre'],
  ['Length', q(1e-9, 'metre'), {}, 'millimetre'],
  ['Length', q(0, 'yard'), {}, 'yard'],
  ['Length', q(100, 'yard'), {}, 'foot'],
  ['Length', q(3, 'nauticalMile'), {}, 'nauticalMile'],
  ['Length', q(2, 'kilometre'), { system: 'us' }, 'mile'],
  ['Length', q(2, 'metre'), { units: ['inch', 'foot+inch'] }, 'foot+inch'],
  ['Length', q(2, 'metre'), { units: ['centimetre', 'foot'] }, 'centimetre'],
  ['Mass', q(180, 'pound'), {}, 'pound'],
  ['Mass', q(180, 'pound'), { system: 'uk' }, 'pound'],
  ['Mass', q(180, 'pound'), { system: 'uk', units: ['kilogram', 'stone+pound'] }, 'stone+pound'],
  ['Mass', q(2000, 'kilogram'), { system: 'uk' }, 'tonne'],
  ['Mass', q(12, 'stone'), {}, 'stone'],
  ['Mass', q(5, 'microgram'), {}, 'microgram'],
  ['Mass', q(5000, 'microgram'), {}, 'milligram'],
  ['Speed', q(1200, 'millimetrePerMinute'), {}, 'millimetrePerMinute'],
  ['Speed', q(1200, 'millimetrePerMinute'), { system: 'us' }, 'inchPerMinute'],
  ['Power', q(12000, 'britishThermalUnitPerHour'), { system: 'us' }, 'britishThermalUnitPerHour'],
  ['Pressure', q(1013, 'hectopascal'), {}, 'hectopascal'],
  ['Volume', q(1500, 'millilitre'), { system: 'uk' }, 'litre'],
  ['Volume', q(330, 'millilitre'), { system: 'us' }, 'fluidOunceUS'],
  ['Volume', q(5, 'millilitre'), { system: 'us' }, 'teaspoonUS'],
  ['Volume', q(48, 'teaspoonUS'), {}, 'cupUS'],
  ['Area', q(500, 'hectare'), { system: 'us' }, 'acre'],
  ['Area', q(20_000, 'squareMetre'), {}, 'hectare'],
  ['Pressure', q(200, 'bar'), { system: 'us' }, 'psi'],
  ['DataSize', q(3, 'petabyte'), {}, 'petabyte'],
  ['Temperature', q(5000, 'celsius'), {}, 'celsius'],
  ['Temperature', q(0.5, 'kelvin'), {}, 'kelvin'],
  ['Temperature', q(20, 'celsius'), { system: 'us' }, 'fahrenheit'],
  ['Temperature', q(20, 'fahrenheit'), { system: 'uk' }, 'celsius'],
  ['Energy', q(5000, 'joule'), {}, 'kilojoule'],
  ['Energy', q(5000, 'wattHour'), { system: 'metric' }, 'kilowattHour'],
  ['Power', q(60, 'watt'), { system: 'us' }, 'watt'],
  ['DataSize', q(2048, 'kibibyte'), {}, 'mebibyte'],
  ['DataSize', q(2e6, 'byte'), {}, 'megabyte'],
])('%s %j with %j is best in %s', (kind, quantity, options, expected) => {
  expect(views[kind].best(quantity, options)).toBe(expected)
})

test("a view whose unit is 'best' follows its value, and zero keeps its unit", () => {
  const length = new views.Length(999.96, 'metre', { precision: { decimals: 1 } })
  length.unit = 'best'
  expect(`${length}`).toBe('1.0 km')
  length.precision = undefined
  length.millimetre = 1
  length.value -= 1
  length.value += 1
  expect(`${length}`).toBe('1 mm')
})
