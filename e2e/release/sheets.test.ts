import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as library from '@unitfield/views'
import { evaluate, Sheet } from '@unitfield/views/math'
import { describe, expect, test } from 'vitest'
import { MORE_UNITS } from '../../packages/views/dist/math/units/more-units.js'

const read = (release, name) => readFileSync(join(import.meta.dirname, release, name), 'utf8')
const open = (lines) => new Sheet(lines, {}, { locale: 'en-US' })

function isSame(value, recorded) {
  if (value.toJSON() === recorded) return true
  const ratio = evaluate('a / b', { a: value, b: recorded })
  return ratio.ok && `${ratio.value.format({ precision: { significant: 12 } })}`.replace(/\.0+$/, '') === '1'
}

function usesLaterName(lines) {
  const at = lines.findIndex((line) => line.startsWith('result'))
  const words = lines[at].match(/\p{L}+/gu)
  const above = lines.slice(0, at).flatMap((line) => line.match(/\p{L}+/gu))
  return lines.slice(at + 1).some((line) => [...words, ...above].includes(line.split(' ')[0]))
}

const matches = (pattern) => (lines) => lines.some((line) => pattern.test(line))

const CORRECTIONS = {
  'a later line defines the name': usesLaterName,
  'm/F is per farad': matches(/m\/F/),
  'a rate is one divisor': matches(/\/ ?[\d½][\d .,/e-]*(sq ft|%|L|mg|Hz|m|ft)\S*\//),
  'a gauge pressure has its arithmetic': matches(/psig|barg/),
}

/** These were corrected in 956e5c6. */
const FIRST_CORRECTIONS = {
  'a comma in a list that may be a thousands mark is refused': matches(/\[[^\]]*1,200/),
  'a unit of several names is one factor': matches(/[\d½] ?[\p{L}][\p{L}\d^³]*[/*][\p{L}(]/u),
}

describe.each([
  ['98cc4bb', { ...CORRECTIONS, ...FIRST_CORRECTIONS }],
  ['956e5c6', CORRECTIONS],
  ['d4d2bc5', CORRECTIONS],
])('generated sheets of %s', (release, corrections) => {
  const rows = read(release, 'sheets.txt').trimEnd().split('\n')
  const changed = rows.flatMap((row) => {
    const lines = row.split('\t')
    const recorded = lines.pop()
    const sheet = open(lines)
    const { value } = sheet.get('result')
    return value && isSame(value, recorded)
      ? []
      : { lines, warns: sheet.lines.some(({ warning }) => warning) }
  })

  test('most keep their value', () => {
    expect(rows.length).toBeGreaterThan(750)
    expect(changed.length / rows.length).toBeLessThan(0.15)
  })

  // Where releases disagree, a line has the value of the last one, so only an earlier one may differ by a warning.
  test('the others have a warning, or are a listed correction', () => {
    const isExplained = ({ lines, warns }) =>
      (warns && release !== 'd4d2bc5') || Object.values(corrections).some((applies) => applies(lines))
    expect(changed.filter((sheet) => !isExplained(sheet))).toEqual([])
  })
})

describe('adding a unit changes no stored sheet', () => {
  const [firstKinds, lastKinds] = ['98cc4bb', 'd4d2bc5'].map((release) =>
    JSON.parse(read(release, 'units.json')),
  )
  const units = Object.entries(library).flatMap(([name, kind]) =>
    Object.entries(kind.definition?.units ?? {}).map(([id, { symbol = id }]) => ({
      symbol,
      isFirst: id in (firstKinds[name]?.sizes ?? {}),
      isReleased: id in (lastKinds[name]?.sizes ?? {}),
    })),
  )
  const firstNames = new Set([
    // It was a spelling of the inch of water before it was a unit's symbol.
    'inWG',
    ...units.filter(({ isFirst }) => isFirst).map(({ symbol }) => symbol),
    ...Object.keys(JSON.parse(read('98cc4bb', 'math-units.json'))),
  ])
  const symbols = [
    ...units.map(({ symbol }) => symbol),
    ...Object.keys(MORE_UNITS).flatMap((key) => key.split(' ')),
  ]
  const names = [...new Set(symbols)].filter((symbol) => /^\p{L}+$/u.test(symbol) && symbol !== 'in')
  const yOf = (...lines) => `${open(lines).get('y').value}`

  test('a name beats the unit, above its line and below it', () => {
    expect(names.length).toBeGreaterThan(200)
    expect(names.filter((name) => yOf(`y = ${name} / 2`, `${name} = 10`) !== '5')).toEqual([])
    expect(names.filter((name) => yOf(`${name} = 3`, `y = 2 ${name}`) !== '6')).toEqual([])
  })

  test('a unit that the first release lacked gives way after a number too', () => {
    const isFirst = (name) => firstNames.has(name) || firstNames.has(name.replace(/^(da|[fpnµmcdhkMGT])/, ''))
    const newer = names.filter((name) => !isFirst(name))
    expect(newer).toContain('MGD')
    expect(newer.filter((name) => yOf(`y = 2 ${name}`, `${name} = 3`) !== '6')).toEqual([])
  })

  test('a newer symbol with a slash does not hide a variable below it', () => {
    const released = units.filter(({ isReleased }) => isReleased).map(({ symbol }) => symbol)
    const newer = units.filter(
      ({ symbol }) =>
        !released.includes(symbol) &&
        /^[\p{L}²³]+\/\p{L}+$/u.test(symbol) &&
        evaluate(`1 ${symbol.split('/')[0]}`).ok,
    )
    const hidden = newer.filter(({ symbol }) => {
      const [above, below] = symbol.split('/')
      return !open([`${below} = 4`, `y = 8 ${symbol} to ${above}`]).get('y').ok
    })
    expect(newer.map(({ symbol }) => symbol)).toContain('m³/d')
    expect(hidden.map(({ symbol }) => symbol).join(' ')).toBe('')
  })
})
