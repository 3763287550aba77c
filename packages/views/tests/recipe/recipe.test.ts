import { readFileSync } from 'node:fs'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Mass, UnitPreferences, Volume } from '../../src/index.js'
import {
  convertByDensity,
  densityReader,
  kitchenAmount,
  ovenSetting,
  parseIngredient,
  Recipe,
  shoppingList,
  stapleDensity,
} from '../../src/recipe/index.js'
import { q, seeded } from '../helpers.js'

const LINES = readFileSync(new URL('../cases/ingredient-lines.txt', import.meta.url), 'utf8')
  .split('\n')
  .filter((row) => row && !row.startsWith('#'))
  .map((row) => row.split(' | '))

const texts = (recipe) => recipe.lines.map((line) => line.text)

describe('reading a line', () => {
  test.each(LINES)('%s is %s', (line, expected, name) => {
    const read = parseIngredient(line)
    const { amount, upTo } = read
    const ends = upTo
      ? [amount.value, amount.unit !== upTo.unit && amount.unit, upTo.value, upTo.unit]
      : [amount?.value, amount?.unit]
    expect(ends.filter(Boolean).join(' ') || 'none').toBe(expected)
    expect(read).toMatchObject({ text: line, ...(name && { name }) })
  })

  test('keeps the second system, and the words around the amount', () => {
    expect(parseIngredient('150g/5½oz flour').alternative).toEqual(q(5.5, 'ounce'))
    expect(parseIngredient('1 cup (250 mL) milk').alternative).toEqual(q(250, 'millilitre'))
    expect(parseIngredient('Juice of about 2 limes')).toMatchObject({ prefix: 'Juice of', about: true })
    expect(parseIngredient('1 heaped tsp salt').qualifier).toBe('heaped')
  })

  test('follows the locale', () => {
    const amountOf = (line, locale) => parseIngredient(line, { locale }).amount
    expect(amountOf('1 pint milk', 'en-GB')).toEqual(q(1, 'pintUK'))
    expect(amountOf('1 tbsp oil', 'en-AU')).toEqual(q(1, 'tablespoonAU'))
    expect(amountOf('1.500 Gramm Mehl', 'de-DE')).toEqual(q(1500, 'gram'))
    expect(amountOf('1 500 g de farine', 'fr-FR')).toEqual(q(1500, 'gram'))
  })

  test('never throws, and whatever it reads can be scaled', async () => {
    const pieces = [
      ...'0123/-.,()½ x',
      ' cup',
      'g',
      ' to ',
      ' plus ',
      ' less ',
      'a ',
      'inch',
      'about ',
      ' cans',
      'lb',
      ' half ',
    ]
    const line = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.string({ unit: fc.constantFrom(...pieces), maxLength: 10 }),
    )
    await fc.assert(
      fc.property(
        line,
        (text) => !/NaN|Infinity|undefined/.test(texts(Object.assign(new Recipe(text), { servings: 3 }))),
      ),
      seeded(20000),
    )
  })
})

test.each([
  [q(3, 'teaspoonUS'), undefined, '1 tbsp'],
  [q(4, 'teaspoonUS'), undefined, '1 tbsp + 1 tsp'],
  [q(48, 'teaspoonUS'), undefined, '1 cup'],
  [q(6, 'tablespoonUS'), undefined, '6 tbsp'],
  [q(18, 'tablespoonUS'), undefined, '1 cup + 2 tbsp'],
  [q(0.125, 'cupUS'), undefined, '2 tbsp'],
  [q(2 / 3, 'cupUS'), undefined, '⅔ cup'],
  [q(1.5, 'cupUS'), undefined, '1½ cups'],
  [q(2, 'quartUS'), undefined, '2 quarts'],
  [q(0.4, 'teaspoonUS'), undefined, 'about ⅓ tsp'],
  [q(0.01, 'teaspoonUS'), undefined, '1/100 tsp'],
  [q(25, 'ounce'), undefined, '1 lb 9 oz'],
  [q(24, 'ounce'), undefined, '1½ lb'],
  [q(0.4, 'litre'), undefined, '400 mL'],
  [q(1500, 'gram'), undefined, '1.5 kg'],
  [q(1, 'cupUS'), 'metric', '240 mL'],
  [q(1, 'pound'), 'metric', '450 g'],
  [q(2, 'teaspoonUS'), 'metric', '2 tsp'],
  [q(225, 'gram'), 'us', '8 oz'],
  [q(570, 'millilitre'), 'uk', '1 UK pint'],
  [q(3.5, 'count'), 'us', '3½'],
  [q(0, 'gram'), 'us', '0 g'],
])('%j under %s is %s', (quantity, system, text) => {
  expect(kitchenAmount(quantity, { system }).text).toBe(text)
})

const SYSTEMS = fc.constantFrom('metric', 'us', 'uk')

test('the amount that is displayed is within 2% of the true one, or says "about"', async () => {
  const units = [
    'gram',
    'kilogram',
    'ounce',
    'pound',
    ...Volume.units.filter((id) => /cup|spoon|pint|quart|fluidO|illilitre/.test(id)),
  ]
  await fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 99999 }),
      fc.nat(5),
      fc.constantFrom(...units),
      fc.option(SYSTEMS, { nil: undefined }),
      (digits, places, unit, system) => {
        const value = digits / 10 ** places
        const kind = Mass.units.includes(unit) ? Mass : Volume
        const { text } = kitchenAmount(q(value, unit), { system })
        const shown = kind.parse(text.replace('about ', '')).quantity
        expect(shown.value).toBeGreaterThan(0)
        expect(Math.abs(kind.convert(shown.value, shown.unit, unit) / value - 1) > 0.02 - 1e-9, text).toBe(
          text.startsWith('about'),
        )
      },
    ),
    seeded(5000),
  )
})

describe('scaling', () => {
  test.each([
    ['⅓ cup milk', 3, '1 cup milk'],
    ['⅛ tsp salt', 0.5, '1/16 tsp salt'],
    ['980 mL stock', 0.5, '490 mL stock'],
    ['2-3 tbsp oil', 0.5, '1–1½ tbsp oil'],
    ['225g/8oz sugar', 2, '450 g/1 lb sugar'],
    ['Juice of 2 limes', 2, 'Juice of 4 limes'],
    ['3-inch cinnamon stick', 2, '2 × 3-inch cinnamon sticks'],
    ['1 heaped tsp salt', 2, '2 tsp (heaped) salt'],
    ['about 100 g nuts', 2, 'about 200 g nuts'],
    ['salt, to taste', 2, 'salt, to taste'],
  ])('%s × %s is %s', (line, servings, expected) => {
    expect(texts(Object.assign(new Recipe(line), { servings }))).toEqual([expected])
  })

  test('any run of changes that ends where it began gives the original back', async () => {
    const change = fc.record({
      servings: fc.integer({ min: 1, max: 99 }),
      system: SYSTEMS,
      measure: fc.constantFrom(null, 'cups', 'grams'),
    })
    await fc.assert(
      fc.property(
        fc.subarray(
          LINES.map(([line]) => line),
          { minLength: 1, maxLength: 8 },
        ),
        fc.integer({ min: 1, max: 12 }),
        SYSTEMS,
        fc.array(change, { maxLength: 6 }),
        (lines, servings, system, changes) => {
          const preferences = new UnitPreferences({ system })
          const recipe = new Recipe(lines.join('\n'), { servings, preferences })
          const before = recipe.lines
          for (const step of [...changes, { servings, system, measure: null }]) {
            recipe.setAmount(0, q(7, recipe.lines[0].amount?.unit ?? 'gram'))
            Object.assign(recipe, { servings: step.servings, measure: step.measure })
            preferences.system = step.system
          }
          expect(recipe.lines).toEqual(before)
          expect(recipe.lines.map((line) => line.amount)).toEqual(
            lines.map((line) => parseIngredient(line).amount),
          )
        },
      ),
      seeded(200),
    )
  })

  test('follows any one amount, and leaves a marked line alone', () => {
    const recipe = new Recipe('3 eggs\n1 cup flour\n1 bay leaf', { servings: 6 })
    recipe.setScales(2, false)
    expect(recipe.setAmount(0, q(2, 'count'))).toBe(true)
    expect([recipe.servings, ...texts(recipe)]).toEqual([4, '2 eggs', '⅔ cup flour', '1 bay leaf'])
    expect(recipe.setAmount(1, q(250, 'gram'))).toBe(true)
    expect([
      recipe.setAmount(0, q(1, 'gram')),
      recipe.setAmount(2, q(5, 'count')),
      recipe.setAmount(0, q(0, 'count')),
    ]).toEqual([false, false, false])
    recipe.text = `salt\n${recipe.text}`
    expect(texts(recipe)).toEqual(['salt', '6 eggs', '2 cups flour', '1 bay leaf'])
    expect(() => (recipe.servings = 0)).toThrow(/above zero/)
  })

  test('takes a pasted list as it comes', () => {
    const recipe = new Recipe('\ufeff• 2 eggs\r\n\r\nFor the sauce:\r\n- 1 cup milk\r\n??? <b>')
    recipe.servings = 2
    expect(texts(recipe)).toEqual(['4 eggs', 'For the sauce:', '2 cups milk', '??? <b>'])
    expect(recipe.lines.map((line) => line.heading)).toEqual([false, true, false, false])
  })
})

describe('density', () => {
  test('turns cups into grams and back, where one is known', () => {
    const density = (name) => (name === 'lentils' ? q(0.8, 'gramPerMillilitre') : undefined)
    const recipe = new Recipe(
      '1 cup plain flour, sifted\n250 mL lentils\n1 cup almond flour\n227 g unsalted butter',
      { density },
    )
    recipe.measure = 'grams'
    expect(texts(recipe)).toEqual([
      '125 g plain flour, sifted',
      '200 g lentils',
      '1 cup almond flour',
      '227 g unsalted butter',
    ])
    recipe.measure = 'cups'
    expect(texts(recipe)[3]).toBe('1 cup unsalted butter')
  })

  test('is never assumed', () => {
    expect(
      ['apple butter', 'rose water', 'puffed rice', 'stock cube', 'constructor'].map(stapleDensity),
    ).toEqual(Array(5).fill(null))
    expect(convertByDensity(q(1, 'cupUS'), 'gram', null)).toEqual(q(1, 'cupUS'))
  })

  test('lets a field of cups take grams', () => {
    expect(densityReader(stapleDensity('flour'))('120 g', Volume, { unit: 'cupUS' }).quantity).toEqual(
      q(0.96, 'cupUS'),
    )
    expect(densityReader(null)('120 g', Volume, { unit: 'cupUS' })).toBeUndefined()
  })
})

test.each([
  [q(180, 'celsius'), [180, 350, 4]],
  [q(350, 'fahrenheit'), [180, 350, 4]],
  [{ gasMark: 4 }, [180, 350, 4]],
  [q(170, 'celsius'), [170, 325, 3]],
  [q(425, 'fahrenheit'), [220, 425, 7]],
  [{ gasMark: 0.5 }, [120, 250, 0.5]],
  [q(60, 'celsius'), [60, 140, null]],
])('an oven at %j is %j', (heat, expected) => {
  expect(Object.values(ovenSetting(heat))).toEqual(expected)
})

test('a shopping list adds like with like, and keeps apart the rest', () => {
  const lines = [
    '1 cup milk',
    'For the top:',
    '4 tbsp Milk, warmed',
    '100 g milk',
    '1 egg',
    '2-3 eggs',
    'salt',
    'salt, to taste',
    '1 (8 oz) can beans',
    '1 (15 oz) can beans',
  ]
  expect(shoppingList(lines.map((line) => parseIngredient(line))).map((item) => item.text)).toEqual([
    '1¼ cups milk',
    '100 g milk',
    '3–4 eggs',
    'salt',
    '1 (8 oz) can beans',
    '1 (15 oz) can beans',
  ])
})
