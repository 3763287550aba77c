// Generates sheets, and records what a build works them out to.
import * as fc from 'fast-check'

const words = (text) => fc.constantFrom(...text.split(/, |\n */))

const number = words('2, 3, 12, 0.5, 9.81, 1e3, 100, 1/2, 3/4, 1/50, 1-1/2, 2 1/4, ½, 1,200')
const unit =
  words(`m, mm, km, ft, in, s, min, h, kg, g, lb, t, N, kN, lbf, J, W, kW, Pa, kPa, psi, L, mL, gal, A, V, F, C, K
  Hz, ohm, mol, M, %, deg, °C, rpm, psig, barg, atm, m^2, sq ft, m³, m/s, m/s^2, km/h, kg/m^3, kN/m, kN m, N*m, ft-lb
  J/kg*K, W/(m K), m/s*s, m/F, J/C, L/100km, ft^2/gal, sq ft/gal, mg/5mL, m^3/h, m3/d, ft3/h, bbl/min, gpm, MGD`)
const name = words('x, y, b, d, h, m, s, t, g, A, F, L, M, P, V, W, MGD, cfh, mu')
const amount = fc.tuple(number, fc.constantFrom(' ', ' ', ' ', ''), unit).map((parts) => parts.join(''))
const operand = fc.oneof(
  { arbitrary: amount, weight: 5 },
  { arbitrary: name, weight: 3 },
  { arbitrary: number, weight: 2 },
)
const operator = fc.constantFrom(' * ', ' * ', ' / ', ' / ', '/', '*', ' ', ' + ', ' - ', '-', ' ± ')
const joined = (item) => fc.tuple(item, operator, item).map((parts) => parts.join(''))
const term = fc.oneof(
  { arbitrary: operand, weight: 8 },
  { arbitrary: joined(operand), weight: 3 },
  { arbitrary: joined(operand).map((text) => `(${text})`), weight: 1 },
  { arbitrary: name.map((text) => `${text}^2`), weight: 1 },
  { arbitrary: fc.tuple(number, number, unit).map(([a, b, own]) => `[${a}, ${b}] ${own}`), weight: 1 },
)
const expression = fc.oneof(
  { arbitrary: joined(term), weight: 5 },
  { arbitrary: term, weight: 1 },
  { arbitrary: fc.tuple(term, unit).map((parts) => parts.join(' to ')), weight: 1 },
)
const definitions = fc.array(
  fc.tuple(name, fc.oneof(amount, number)).map((parts) => parts.join(' = ')),
  { maxLength: 3 },
)
const sheet = fc
  .tuple(definitions, expression, definitions)
  .map(([above, line, below]) => [...above, `result = ${line}`, ...below])

/** Lines of a sheet and the value of its `result`, with tabs between. */
export async function sheetsOf(Sheet, count = 2500) {
  const sheets = await fc.sample(fc.noBias(sheet), { seed: 1, numRuns: count })
  return sheets.flatMap((lines) => {
    const result = new Sheet(lines, {}, { locale: 'en-US' }).get('result')
    return result.ok ? [[...lines, result.value.toJSON()].join('\t')] : []
  })
}
