import { effect } from '@preact/signals-core'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Mass, UnitPreferences, Volume } from '../../src/index.js'
import { parseIngredient, Recipe, shoppingList } from '../../src/recipe/index.js'
import { PACKS, seeded } from '../helpers.js'

function recipeOf(lines, { times = 2, system, locale = 'en-US' } = {}) {
  const preferences = system && new UnitPreferences({ system })
  return Object.assign(new Recipe(lines, { locale, preferences, languages: PACKS }), { servings: times })
}
const bought = (...given) => recipeOf(...given).shoppingList.map(({ text }) => text)

describe('the shopping list', () => {
  test.each([
    [['1 lb (500 g) beef'], ['1 kg beef'], { system: 'metric' }],
    [['1½ lb boneless, skinless chicken thighs, trimmed'], ['3 lb boneless, skinless chicken thighs']],
    [['2 sticks unsalted butter'], ['4 sticks unsalted butter']],
    [['400g tin chickpeas'], ['2 × 400g tins chickpeas']],
    [['1 clove garlic', '2 garlic cloves, crushed'], ['6 garlic cloves']],
    [
      ['1 cup flour, sifted', '1 cup almond flour', '1 cup flour'],
      ['4 cups flour', '2 cups almond flour'],
    ],
    [['1 cup buttermilk (or 1 cup milk + 1 tbsp vinegar)'], ['2 cups buttermilk']],
    [['For the sauce:', 'Serves 6', '2% milk'], ['2% milk']],
    [['850ml beef stock (made with 2 stock cubes)'], ['1.7 L beef stock']],
    [['1 tsp salt (start with ½ tsp)'], ['2 tsp salt']],
    [['100 g de beurre + 10 g pour le moule'], ['220 g de beurre'], { locale: 'fr-FR' }],
    [['100 g di burro + 10 g per lo stampo'], ['220 g di burro'], { locale: 'it-IT' }],
    [['2 heaped tbsp flour'], ['4 tbsp (heaped) flour'], { locale: 'en-GB' }],
    [['1 tablespoon water'], ['2 US tbsp + 2 US tsp water'], { locale: 'en-AU', system: 'us' }],
  ])('%j doubled is %j', (lines, items, options) => {
    expect(bought(lines, options)).toEqual(items)
  })

  test("several recipes' lines buy what each shows", () => {
    const { lines } = recipeOf('1 lb (500 g) beef', { system: 'metric' })
    expect(shoppingList([...lines, ...lines]).map(({ text }) => text)).toEqual(['2 kg beef'])
  })

  test('its totals are those of the lines, as a reader adds them up', async () => {
    const line = fc.tuple(
      fc.integer({ min: 1, max: 9 }),
      fc.constantFrom(
        (n) => `${n * 50} g`,
        (n) => `${n} oz`,
        (n) => `${n} cups`,
        (n) => `${n} tbsp`,
        (n) => `${n} lb (${n * 500} g)`,
        (n) => `${n} cups (${n * 125} g)`,
        (n) => `${n * 25}g/${n}oz`,
        (n) => `${n}`,
      ),
      fc.constantFrom('beef', 'flour', 'plums'),
      fc.constantFrom('', ', chopped', ' (optional)'),
    )
    function totals(texts) {
      const sums = {}
      for (const { amount, name } of texts.map((text) => parseIngredient(text))) {
        const kind = [Mass, Volume].find(({ units }) => units.includes(amount.unit))
        const key = `${kind?.units[0]} ${/beef|flour|plum/.exec(name)}`
        sums[key] =
          (sums[key] ?? 0) + (kind?.convert(amount.value, amount.unit, kind.units[0]) ?? amount.value)
      }
      return sums
    }
    const law = fc.property(
      fc.array(line, { minLength: 1, maxLength: 6 }),
      fc.constantFrom(0.5, 1, 2, 3),
      fc.constantFrom(undefined, 'metric', 'us'),
      (lines, times, system) => {
        const recipe = recipeOf(
          lines.map(([n, amount, food, note]) => `${amount(n)} ${food}${note}`),
          { times, system },
        )
        const [shown, listed] = [recipe.lines, recipe.shoppingList].map((each) =>
          totals(each.map(({ text }) => text)),
        )
        expect(Object.keys(listed)).toEqual(Object.keys(shown))
        // Each side is rounded to what a cook can measure.
        for (const key in shown) expect(Math.abs(listed[key] / shown[key] - 1), key).toBeLessThan(0.05)
      },
    )
    await fc.assert(law, seeded(300))
  })
})

describe('the method', () => {
  const LINES = [
    '300 g flour',
    '2 eggs',
    '2 tsp vanilla',
    '4 tbsp jam',
    '750 g water',
    '1 cup cheese',
    '1 inch ginger',
  ]
  const step = (text, options) => recipeOf(LINES, options).instruction(text)

  test.each([
    ['Add 200 g of the flour.', 'Add 400 g of the flour.'],
    ['3. Beat the 2 eggs for 5 minutes.', '3. Beat the 4 eggs for 5 minutes.'],
    [
      'Add the eggs one at a time, then stir in 2 tsp vanilla.',
      'Add the eggs one at a time, then stir in 1 tbsp + 1 tsp vanilla.',
    ],
    ['Bake at 180 °C.', 'Bake at 350 °F.', 'us'],
    ['Heat the oven to 350 degrees F.', 'Heat the oven to 180 °C.', 'metric'],
    ['Boil the syrup to 116 °C.', 'Boil the syrup to 241 °F.', 'us'],
    ['Turn the oven down by 20 °C.', 'Turn the oven down by 36 °F.', 'us'],
    ['Line a 9-inch tin.', 'Line a 23 cm tin.', 'metric'],
  ])('%s doubled is %s', (text, expected, system) => {
    const { text: shown, parts, asWritten } = step(text, { system })
    expect(shown.replace(/\s/g, ' ')).toBe(expected)
    expect(parts.map((part) => part.text).join('')).toBe(shown)
    expect(asWritten).toEqual([])
  })

  test.each([
    ['Bake at 350°F (180°C) for 1 hour 10 minutes.', []],
    ['Spoon 1 tbsp jam into each case.', []],
    ['Add 100 g of the sugar.', ['100 g']],
    ['Divide into 2 pieces of about 985 g each.', ['2']],
    ['Add 1 inch ginger, grated.', ['1 inch']],
    ['Add 1/2 teaspoon each salt and pepper.', ['1/2 teaspoon']],
    ['Top with ¼ cup cheese. Repeat with the rest.', ['¼ cup']],
    ['Flip, and keep warm in a 200° oven.', ['200°']],
    ['Pour 1 cup of water into the steam tray.', ['1 cup']],
    ['Lay a tortilla flat, and spread on ¼ cup of cheese.', ['¼ cup']],
  ])('%s stays, and marks %j', (text, asWritten) => {
    expect(step(text, { system: 'metric' })).toMatchObject({ text, asWritten })
  })

  test("an amount for each piece stays in a pack's language", () => {
    const recipe = recipeOf('200 g Sahne', { locale: 'de-DE' })
    expect(recipe.instruction('Auf jedes Stück 1 EL Sahne geben.').text).toContain('1 EL')
    expect(recipe.instruction('100 g Sahne schlagen.').text).toMatch(/^200\sg Sahne/)
  })

  test("a number in a pack's words scales, or is marked", () => {
    const recipe = recipeOf(['una cucharadita de pimentón', '3 huevos'], { locale: 'es-ES' })
    const { text, asWritten } = recipe.instruction(
      'En un bol, mezcla una cucharadita de pimentón y los tres huevos.',
    )
    expect(text).toMatch(/^En un bol, mezcla 2 \S+ de pimentón y los tres huevos/)
    expect(asWritten).toEqual(['tres'])
    const bag = 'Écraser dans un sachet en plastique.'
    expect(recipeOf('1 sachet de levure', { locale: 'fr-FR' }).instruction(bag).text).toBe(bag)
  })

  test.each([
    ['Lower the oven 75 degrees to 350°F.', 'Lower the oven 42 °C to 180 °C.'],
    ['Lower the oven by 25 degrees to 350°F.', 'Lower the oven by 14 °C to 180 °C.'],
    ['Bake at 425°F, then reduce to 375.', 'Bake at 220 °C, then reduce to 190 °C.'],
    ['Bake 20 minutes to 160°F.', 'Bake 20 minutes to 71 °C.'],
  ])('in metric, %s', (step, expected) => {
    const preferences = new UnitPreferences({ system: 'metric' })
    expect(new Recipe('2 eggs', { preferences }).instruction(step).text.replace(/\s/g, ' ')).toBe(expected)
  })

  test.each([
    ['Scoop 1 tbsp of dough per cookie, roll in the remaining 2 tbsp sugar.', '2 tbsp'],
    ['Add the remaining cup of flour.', 'cup'],
    ['Mix in both eggs.', 'both'],
    ['Put rice on each of 4 plates. Top with 1 tbsp sugar.', '1 tbsp'],
  ])('%s marks %s', (step, marked) => {
    const { text, asWritten } = recipeOf(['4 tbsp sugar', '2 cups flour', '2 eggs']).instruction(step)
    expect([text, asWritten]).toEqual([step, [marked]])
  })

  test('with no scaling and no system, any text comes back exactly', async () => {
    const recipe = recipeOf(LINES, { times: 1 })
    const word = fc.oneof(
      fc.string({ unit: 'grapheme', maxLength: 3 }),
      fc.constantFrom(
        '200g',
        '1½',
        '1 1/2 cups',
        ' of the flour',
        ' eggs',
        '350°F',
        '9x13-inch pan',
        '&frac12;',
        ' ',
        '2',
      ),
    )
    const law = fc.property(
      fc.array(word),
      (words) => recipe.instruction(words.join('')).text === words.join(''),
    )
    await fc.assert(law, seeded(500))
  })

  test('a step is tracked', () => {
    const recipe = recipeOf(LINES, { times: 1 })
    const seen = []
    const stop = effect(() => void seen.push(recipe.instruction('Beat the 2 eggs.').text))
    recipe.servings = 3
    stop()
    expect(seen).toEqual(['Beat the 2 eggs.', 'Beat the 6 eggs.'])
  })
})

describe('a recipe as schema.org gives it', () => {
  test.each([
    ['4 servings', 4],
    ['Serves 4-6', 4],
    ['2 dozen cookies', 24],
    [['8', '8 slices'], 8],
  ])('servings of %j are %i', (servings, expected) => {
    expect(new Recipe(['2 eggs'], { servings }).servings).toBe(expected)
  })

  test('servings with no number throw', () => {
    expect(() => new Recipe('2 eggs', { servings: 'plenty' })).toThrow('servings')
  })

  test('past its limits it throws, and keeps what it had', () => {
    const recipe = new Recipe('2 eggs')
    expect(() => (recipe.text = '1 egg\n'.repeat(10_001))).toThrow('10,000 lines')
    expect(() => (recipe.text = 'a'.repeat(1_000_001))).toThrow('1,000,000 characters')
    expect(() => recipe.instruction('a'.repeat(100_001))).toThrow('100,000 characters')
    expect(recipe.text).toBe('2 eggs')
  })
})
