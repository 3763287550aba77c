import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { Volume } from '../../src/index.js'
import { Recipe, stapleDensity } from '../../src/recipe/index.js'
import { PACK_LOCALES, PACKS, seeded } from '../helpers.js'

function scaled(text, locale, times) {
  return Object.assign(new Recipe(text, { locale, languages: PACKS }), { servings: times })
}

const ENGLISH = { or: ['or'], plus: ['plus'], each: ['each'], packages: ['can', 'jar'] }

/** A line in a locale's words. Each figure in it is a different prime, with what may become of it. */
function lineIn(locale) {
  const words = PACKS.find((pack) => locale.startsWith(pack.locale)).recipeWords ?? ENGLISH
  const wordOf = (name) => fc.constantFrom(...(words[name] ?? ENGLISH[name]))
  const spoon = Volume.format(
    { value: 7, unit: 'teaspoonMetric' },
    { locale, languages: PACKS, unitDisplay: 'long', unit: 'teaspoonMetric' },
  )
  const amount = fc.constantFrom(
    '101 g',
    '101g',
    '101 ml',
    '101',
    '101-103 g',
    ...(locale.startsWith('en') ? [] : spoon.includes('7') ? [spoon.replace('7', '101')] : []),
  )
  const note = fc.oneof(
    fc.constantFrom(
      '',
      ' (107)',
      ' (107 g)',
      ' (107-109)',
      ' 107/109',
      ', 107 g',
      ' (107 ml, 109 g)',
      ' 37%',
      ' (41 cm)',
      ', 43 °C',
      ' T47',
    ),
    wordOf('or').map((or) => ` (${or} 107 g zzz)`),
    wordOf('plus').map((plus) => `, ${plus} 107 g`),
    wordOf('each').map((each) => ` (53 g ${each})`),
  )
  const orders = [
    (first, rest) => `${first} zzz${rest}`,
    (first, rest) => `zzz: ${first}${rest}`,
    (first, rest) => `zzz${rest} — ${first}`,
    (first, rest) => `zzz${rest}`,
  ]
  const inPackage = wordOf('packages').map((tin) => `101 ${tin} (59 g) zzz`)
  return fc.oneof(
    {
      weight: 9,
      arbitrary: fc
        .tuple(fc.constantFrom(...orders), amount, note)
        .map(([order, first, rest]) => order(first, rest)),
    },
    { weight: 1, arbitrary: inPackage },
  )
}

test.each(['en-US', ...PACK_LOCALES])(
  'in %s, every figure is scaled, or a size, or marked',
  async (locale) => {
    let scaledCount = 0
    await fc.assert(
      fc.property(lineIn(locale), (text) => {
        const recipe = scaled(text, locale, 2)
        const [line] = recipe.lines
        // Some locales write their own digits.
        const shown = line.text.replace(/[٠-٩]/g, (digit) => digit.charCodeAt(0) - 0x660)
        const after = shown.match(/\d+/g)?.map(Number) ?? []
        for (const figure of text.match(/\d+/g)?.map(Number) ?? []) {
          // What is added straight after an amount joins it.
          const isDoubled = after.some((other) =>
            [figure, 101 + 107].some((part) => Math.abs(other / part / 2 - 1) < 0.03),
          )
          const isMarked = line.asWritten.some((marked) => marked.includes(figure))
          if (figure < 100) expect(after, `${text} → ${shown}`).toContain(figure)
          else expect(after.includes(figure) ? isMarked : isDoubled, `${text} → ${shown}`).toBe(true)
          if (isDoubled) scaledCount++
        }
        recipe.servings = 1
        expect([recipe.lines[0].text, recipe.lines[0].asWritten]).toEqual([text, []])
      }),
      seeded(150),
    )
    expect(scaledCount).toBeGreaterThan(75)
  },
)

test('a pasted list reads the same with any line ending, a byte-order mark or no-break spaces', () => {
  const lines = [
    'For the sauce:',
    '1 1/2 cups flour, plus 2 tbsp for dusting',
    '2 to 3 cloves of garlic',
    '1 (14 oz) can tomatoes',
    '1 9-inch cake pan',
    'butter: 200 g, cold',
  ]
  const read = (text) => {
    const recipe = scaled(text, 'en-US', 2)
    const plain = (item) => [item.text.replace(/\s/g, ' '), item.amount]
    return [recipe.lines.map(plain), recipe.shoppingList.map(plain)]
  }
  for (const ending of ['\n', '\r\n', '\r', '\u2028', '\u2029', '\u0085'])
    for (const start of ['', '\ufeff'])
      for (const space of [' ', '\u00a0', '\u202f'])
        expect(read(start + lines.join(ending).replaceAll(' ', space))).toEqual(read(lines.join('\n')))
})

test.each([
  ['6 tbsp butter, plus 1 tbsp for the dish', ['7 tbsp butter']],
  ['2 cloves garlic\n1 garlic clove', ['3 cloves garlic']],
  ['2 eggs plus 1 egg yolk', ['2 eggs', '1 egg yolk']],
  ['100 g butter or 80 ml oil', ['100 g butter or 80 ml oil']],
  ['100 g milk chocolate\n100 g chocolate milk', ['100 g milk chocolate', '100 g chocolate milk']],
])('the shopping list for %j', (text, items) => {
  expect(new Recipe(text).shoppingList.map((item) => item.text)).toEqual(items)
})

test('a density is found through a note, and for choices that weigh alike', () => {
  const known = [
    'chicken broth (low sodium if canned)',
    'stock or water',
    'peas, thawed if frozen',
    'cilantro leaves and tender stems',
  ]
  expect(known.filter((name) => !stapleDensity(name))).toEqual([])
  expect(stapleDensity('champagne vinegar')).toEqual(stapleDensity('vinegar'))
  expect(stapleDensity('peeled, diced Gala apples')).toEqual(stapleDensity('chopped apples'))
  expect(['tuna in olive oil', 'dried apples', 'chocolate covered raisins'].filter(stapleDensity)).toEqual([])
  expect(
    ['oil or water', 'milk or water or honey', 'chickpeas, canned', 'olives'].filter(stapleDensity),
  ).toEqual([])
})
