import { describe, expect, test } from 'vitest'
import { GaugePressure, Pressure, VolumeFlow } from '../../src/index.js'
import { evaluate, formula, Sheet } from '../../src/math/index.js'

/** The last line, or the one named `y`. Lines are joined by semicolons. */
function lineOf(text, locale = 'en-US') {
  const { lines } = new Sheet(text.split('; '), {}, { locale })
  return lines.find(({ name }) => name === 'y') ?? lines.at(-1)
}
const shown = ({ result }) => (result.ok ? `${result.value}` : result.error.message)

test.each([
  ['y = M / 2; M = 10 kN m', '5 kN·m'],
  ['y = min(2, 3); min = 7', '2'],
  ['1200 sq ft / 300 sq ft/gal', '4 gal'],
  ['1200 sq ft / 300 sq ft per gal', '4 gal'],
  ['40 L / 8 L/100km', '500 km'],
  ['100 ± 5% kPa', '100 ± 5 kPa'],
  ['72 F to C', '22.2222 °C'],
  ['80 kg - 5%', '76 kg'],
  ['1h30 + 45min to min', '135 min'],
  ['w = 10 kN/m; L = 6 m; w L^2 / 8', '45 kN·m'],
  ['w = 2 klf; L = 20 ft; w L^2 / 8', '100 kip·ft'],
  ['k = 200 N/m; x = 10 cm; k x^2 / 2', '1 J'],
  ['50 gpm / (pi * (1 in)^2)', '5.10622 ft/s'],
  ['10 L/s / 50 cm^2', '2 m/s'],
  ['60 psig - 45 psig', '15 psi'],
  ['60 psig - 5 psi', '55 psig'],
  ['2 barg + 0.3 bar', '2.3 barg'],
  ['100 psig * 2 in^2', '200 lbf'],
  ['6 barg * 10 L/s to kW', '6 kW'],
  ['30 psig + 1 atm to psia', '44.6959 psi'],
  ['30 psig + 14.7 psi to psig', '44.7 psig'],
  ['m = 2 kg; 10 N / m', '5 m/s²'],
  ['2 C', '2 C'],
  ['20 °C - 5 K', '15 °C'],
  ['5 mm/rev * 600 rpm to mm/s', '50 mm/s'],
  ['100 N m * 600 rpm to kW', '6.28319 kW'],
  ['D = 6 in; n = 1750 rpm; pi D * (n / rev) to ft/s', '45.8149 ft/s'],
  ['300 ft/min / (pi * 0.5 in) * rev to rpm', '2291.83 rpm'],
  ['v = 10 m/s; a = 10 m/s^2; v^2/2a', '5 m'],
  ['sin(1)', '0.841471'],
  ['1200 cfm / 6000 ft^3', '0.00333333 s⁻¹'],
  ['10 A', '10 A'],
  ['2 h', '2 h'],
  ['3 m to ft', '9.84252 ft'],
  ['100 km / h', '100 km/h'],
])('%s is %s, with no warning', (text, wanted) => {
  const line = lineOf(text)
  expect([shown(line), line.warning]).toEqual([wanted, undefined])
})

test.each([
  ['n = 1-1/2', '0.5', /“1 1\/2”.*“1 - 1\/2”/],
  ['[1-1/2, 2-1/4] in', '[0.5, 1.75] in', /“1 1\/2”.*“1 - 1\/2”/],
  ['9.81 m/s*s', '9.81 m', /“m\/s \* s”.*“m\/\(s\*s\)”/],
  ['1/50 Hz', '20 mHz', /“\(1\/50\) Hz”.*“1\/\(50 Hz\)”/],
  ['500mg / 250mg/5ml', '10 mL', /for a rate.*divide twice/],
  ['P = 3 kN; P / A', '3 kN/A', /“A” is not defined/],
  ['b = 2 m; b h^3 / 12', '0.166667 m·h³', /“h” is not defined/],
  ['y = 6 m; m = 2 kg', '6 m', /“m” is the unit here/],
  ['30 psig * 2 ft^3', '60 psig·ft³', /gas law/],
  ['6 barg / (287 J/kg/K * 293 K)', '0.0000713513 barg·kg/J', /gas law/],
  ['D = 4; pi/4 D^2', '0.0490874', /“\/4 \*”/],
  ['10 hp / (2 pi * 1750 rpm)', '4.77657 lbf·ft', /counted twice/],
  ['300 ft/min / (pi * 0.5 in) to rpm', '364.756 rpm', /counted twice/],
  ['5 mm * 600 rpm to mm/s', '314.159 mm/s', /mm\/rev/],
  ['1/sqrt(10 mH * 100 nF) to Hz', '31622.8 Hz', /divide it by 2π/],
  ['sin(30)', '-0.988032', /sin\(30°\)/],
  ['2000 psig * 2 in^3/rev to lbf in', '636.62 lbf·in', /“rev” is left over/],
  ['2100 N/mm2 * 2 mm * 0.25 mm/rev to N', '167.113 N', /“rev” is left over/],
  ['m = 2 kg; 10 W/m^2', '2.5 W/kg²', /“m” is the variable/],
  ['m = 2; 10 kN m', '20 kN', /“m” is the variable/],
  ['T = 20 C', '20 C', /°C/],
  ['100 psig * 10 cfm / 14.7 psia to cfm', '68.0272 cfm', /gas law/],
  ['tan(5)', '-3.38052', /tan\(5°\)/],
  ['200 bar * 45 cc * 1500 rpm to kW', '141.372 kW', /each turn/],
  ['2 kJ * 300 rpm to kW', '62.8319 kW', /each turn/],
  ['500 °C - 300 K', '200 °C', /second temperature/],
  ['210 nm / 120 kts to ns', '3.40173 ns', /nmi/],
  ['100 + 5%', '100.05', /share/],
])('%s is %s, with a warning', (text, wanted, warning) => {
  const line = lineOf(text)
  expect([shown(line), line.warning]).toEqual([wanted, expect.stringMatching(warning)])
})

test.each([
  ['30 psig + 14.7 psi', /to psia.*to psig/],
  ['30 psig to psia', /Add the air’s pressure/],
  ['18 units/kg', /not a known name/],
  ['1/50 Hz to ms', /two ways/],
])('%s is refused', (text, message) => {
  expect(lineOf(text).result.error.message).toMatch(message)
})

test('m/F is per farad', () => {
  expect(evaluate('8.99e9 m/F').value.in('N m^2/C^2')).toBe(8.99e9)
})

test.each([
  ['de-DE', 2000],
  ['en-US', 1814.36948],
])('a ton follows the locale %s', (locale, kilograms) => {
  expect(lineOf('2 ton', locale).result.value.in('kg')).toBe(kilograms)
})

test.each(['40 L * 3 / 8 L/100km', '3 kg / 2 mg/5mL', '6 / 4 L/100km'])(
  'the JSON of %s reads back',
  (text) => {
    const { value } = evaluate(text)
    expect(evaluate(value.toJSON()).value.in(value.unit) / value.value).toBeCloseTo(1, 12)
  },
)

test('a formula takes its kind for the target of a gauge pressure', () => {
  const [a, b] = [new GaugePressure(60, 'psig'), new GaugePressure(45, 'psig')]
  expect(formula(GaugePressure, 'a - b', { a, b }).psig).toBe(15)
  expect(formula(Pressure, 'a - b', { a, b }).psi).toBe(15)
  expect(formula(Pressure, 'a + 14.7 psi', { a }).psi).toBe(74.7)
  expect(formula(GaugePressure, 'a + 14.7 psi', { a }).psig).toBe(74.7)
})

test.each([
  ['24 m3/d', 1000 / 60],
  ['1 bbl/min', 158.987294928],
  ['60 ft3/h', 28.316846592],
  ['1.44 MGD', 3785.411784],
])('a flow reads %s', (text, litresPerMinute) => {
  expect(new VolumeFlow(text).litrePerMinute).toBeCloseTo(litresPerMinute, 9)
})

describe('a sheet that is too large', () => {
  test.each([
    ['lines', 'a = 1\n'.repeat(100_001)],
    ['characters', `# ${'x'.repeat(5_000_000)}`],
  ])('in %s is refused, and keeps its text', (_, text) => {
    const sheet = new Sheet(text)
    expect(sheet.lines.map(({ result }) => result.error.code)).toEqual(['too-long'])
    expect(sheet.text === text).toBe(true)
    sheet.text = 'a = 1'
    expect(sheet.get('a').value.in('')).toBe(1)
  })
})
