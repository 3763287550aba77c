import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as library from '@unitfield/views'
import * as dropIn from '@unitfield/views/compat'
import * as languages from '@unitfield/views/languages'
import { evaluate, Sheet } from '@unitfield/views/math'
import { Recipe } from '@unitfield/views/recipe'
import { dimensionsSchema, rangeSchema } from '@unitfield/views/schema'
import { describe, expect, test } from 'vitest'
import { typeErrors } from '../types/check.js'
import { runWithResults } from '../types/run.js'
import { packsFor } from './readings.js'
import { surface } from './surface.js'

const today = surface()

describe.each(['98cc4bb', '956e5c6', 'd4d2bc5'])('%s', (release) => {
  const [exported, kinds, mathUnits, dropInUnits, stored] = [
    'exports',
    'units',
    'math-units',
    'drop-in-units',
    'stored',
  ].map((name) => JSON.parse(readFileSync(join(import.meta.dirname, release, `${name}.json`), 'utf8')))

  test.each(Object.keys(exported))('%s keeps every export, member, prop and option', (entry) => {
    const missing = Object.entries(exported[entry]).flatMap(([name, members]) => {
      const kept = today[entry]?.[name]?.split(' ') ?? []
      return members.split(' ').flatMap((member) => (kept.includes(member) ? [] : `${name} ${member}`))
    })
    // It asks less of its kind than it did, which no caller can notice.
    const isOfKind = (line) => line.startsWith('preferredUnit ') && line.split(' ')[1] in library.Length
    expect(missing.filter((line) => !isOfKind(line))).toEqual([])
  })

  describe.each(Object.entries(kinds))('%s', (name, { id, base, sizes }) => {
    const kind = library[name]
    const units = Object.keys(sizes)

    test('keeps its id, its default unit and the size of each unit', () => {
      const sizeOf = (unit) => [1, 7].map((value) => kind.convert(value, unit, base)).join(' ')
      expect([kind.definition.id, kind.units[0]]).toEqual([id, base])
      expect(Object.fromEntries(units.map((unit) => [unit, sizeOf(unit)]))).toEqual(sizes)
    })

    test('lets an application keep any id or symbol that it has gained since', () => {
      for (const id of kind.units.filter((unit) => !units.includes(unit))) {
        const { symbol = id } = kind.definition.units[id]
        expect(kind.extend({ [id]: { symbol, factor: 7, of: base } }).convert(1, id, base)).toBe(7)
        const own = kind.extend({ own: { symbol, factor: 7, of: base } })
        expect(own.parse(`2 ${symbol}`, { unit: base }).quantity).toEqual({ value: 2, unit: 'own' })
      }
    })

    test.each(['en-US', 'de-DE', 'sv-SE', 'ar-EG'])(
      'reads what a form sent, such as 71|inch, in %s',
      (locale) => {
        for (const unit of units)
          for (const value of stored.formValues) {
            const { quantity } = kind.parse(`${value}|${unit}`, { locale, unit: base })
            expect(quantity).toEqual({ value, unit })
          }
      },
    )
  })

  test.each(Object.entries(mathUnits))('the unit %s of expressions is %s', (name, definition) => {
    expect(evaluate(`(1 ${name}) / (${definition})`).value.in('')).toBeCloseTo(1, 14)
  })

  test.each(Object.entries(dropInUnits))("the drop-in's %s keeps its units", (name, sizes) => {
    for (const unit in sizes) expect(new dropIn[name](7, '', null, unit)._value, unit).toBe(sizes[unit])
  })

  describe('what was stored opens whole', () => {
    test.each(stored.quantities)('%s %s', (kind, json, unit, value) => {
      expect(new library[kind](JSON.parse(json))[unit]).toBe(value)
    })

    test.each(stored.preferences)('the preferences %j', (saved) => {
      const preferences = new library.UnitPreferences()
      const getItem = (key) => (key === 'unitfield.preferences' ? JSON.stringify(saved) : null)
      library.persistPreferences(preferences, { storage: { getItem, setItem() {} } })()
      expect(preferences.toJSON()).toEqual(saved)
    })

    test.each(stored.groups ?? [])('the %s %s', (shape, sent, modelUnit, value) => {
      const schemaOf = shape === 'range' ? rangeSchema : dimensionsSchema
      const schema = schemaOf(library.Length, { modelUnit, locale: 'de-DE' })
      expect(schema['~standard'].validate(sent)).toEqual({ value })
    })

    test('a sheet', () => {
      const sheet = new Sheet(stored.sheet.text)
      expect(sheet.text).toBe(stored.sheet.text)
      for (const [name, unit, value] of stored.sheet.values)
        expect(sheet.get(name).value.in(unit)).toBe(value)
    })

    test('a recipe', () => {
      const recipe = new Recipe(stored.recipe.text)
      expect(recipe.text).toBe(stored.recipe.text)
      expect(recipe.lines.flatMap(({ amount }) => amount ?? [])).toEqual(stored.recipe.amounts)
    })
  })

  describe("the programs of that release's manual", () => {
    function programs(folder) {
      const path = join(import.meta.dirname, release, 'programs', folder)
      return readdirSync(path).map((name) => [name, readFileSync(join(path, name), 'utf8')])
    }

    test.each(['vue', 'svelte', 'angular', 'react', 'core'])('compile for %s', (folder) => {
      const checker = folder === 'core' ? 'react' : folder
      expect(
        typeErrors(checker, `release-${release}-${folder}`, Object.fromEntries(programs(folder))).errors,
      ).toEqual([])
    })

    test.each(programs('core'))('%s gives the results that it shows', runWithResults)
  })
})

/** Text that 956e5c6 read by a guess. */
const CORRECTED = [
  // A product with seconds is no plural.
  /([AVNWJCFH]|Pa|eV)s\b/,
  // A prefix in its own case is that prefix.
  /\d ?(PF|PC|PH|MF|MC|MH)\b|½ ?(PF|PC|PH|MF|MC|MH)\b/,
  // Among operators, this is a subtraction.
  /^1-1\/2 [*/+]/,
]

/** Text whose value in d4d2bc5 was plainly wrong, or has another unit now. */
const CORRECTED_LATER = [
  // A rate is one divisor, however it is spelled.
  /\/ 7 (gal\/100 mi|kWh\/100 km|tum\/s)/,
  // A gauge pressure over a length is a plain gradient.
  /\(g\) \/ 7 nmi/,
]

/** Text that d4d2bc5 read as a fraction, though it is as likely two figures. */
const PAIRS = { Time: /^3\/4 ?(giorni|dagen|anos)/, DataSize: /^\d+\/\d/, DataRate: /^\d+\/\d/ }

test.each([
  ['956e5c6', [...CORRECTED, ...CORRECTED_LATER]],
  ['d4d2bc5', CORRECTED_LATER],
])('generated text that %s read is read the same, corrections apart', (release, corrected) => {
  const lines = readFileSync(join(import.meta.dirname, release, 'readings.txt'), 'utf8')
    .trimEnd()
    .split('\n')
  const packs = packsFor(languages, true)
  const changed = lines.filter((line) => {
    const [kind, locale, hasPacks, field, text, reading] = line.split('\t')
    const options = { locale, languages: hasPacks ? packs : undefined }
    if (corrected.some((pattern) => pattern.test(text)) || PAIRS[kind]?.test(text)) return false
    if (!kind) return evaluate(text, {}, options).value?.toJSON() !== reading
    const { quantity } = library[kind].parse(text, { ...options, unit: field || undefined })
    return `${quantity?.value}|${quantity?.unit}` !== reading
  })
  expect(lines.length).toBeGreaterThan(3000)
  expect(changed).toEqual([])
})
