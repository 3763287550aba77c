import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { createIngredientList, ingredientReading, servingsField } from '../../src/internal/recipe.js'
import { UnitPreferences } from '../../src/index.js'
import { parseIngredient, Recipe } from '../../src/recipe/index.js'
import samples from '../cases/scaled-lines.json'
import countedSamples from '../cases/counted-lines.json'
import worldSamples from '../cases/world-lines.json'
import { q } from '../helpers.js'

const languages = Object.values(import.meta.glob('../../src/languages/packs/*.ts', { eager: true })).flatMap(
  Object.values,
)

const WHOLE_LINES = readFileSync(new URL('../cases/scaled-whole-lines.txt', import.meta.url), 'utf8')
  .split('\n')
  .filter((row) => row && !row.startsWith('#'))
  .map((row) => row.split(' | '))

function recipeOf(text, { locale, system, measure = null }) {
  const preferences = system && new UnitPreferences({ system })
  return Object.assign(new Recipe(text, { locale, languages, preferences, servings: 12 }), { measure })
}

test.each([...samples, ...worldSamples, ...countedSamples])(
  '$text × $times',
  ({ text, times, shows, hides = [], ...settings }) => {
    const [line] = Object.assign(recipeOf(text, settings), { servings: 12 * times }).lines
    for (const words of shows) expect(line.text).toContain(words)
    for (const words of hides) expect(line.text).not.toContain(words)
  },
)

test.each(WHOLE_LINES)('%s × %s is %s', (...[text, settings, expected, asWritten]) => {
  const [times, ...words] = settings.split(' ')
  const [top, bottom = 1] = times.split('/').map(Number)
  const [locale, system, measure] = [/-/, /^(metric|us)$/, /^(grams|cups)$/].map((pattern) =>
    words.find((word) => pattern.test(word)),
  )
  const recipe = recipeOf(text, { locale, system, measure })
  recipe.servings = (12 * top) / bottom
  expect([recipe.lines[0].text, recipe.lines[0].asWritten.join()]).toEqual([expected, asWritten ?? ''])
  const asFound = recipeOf(text, { locale })
  asFound.servings = 7
  expect(asFound.lines).toHaveLength(1)
  asFound.servings = 12
  expect(asFound.lines[0].text).toBe(text)
})

test('the list says which amount is as written, once the line is scaled', () => {
  const recipe = new Recipe('2 chicken breasts (8 oz)')
  const list = createIngredientList()({ recipe })
  expect(list.get()[0].text).toBe('2 chicken breasts (8 oz)')
  recipe.servings = 2
  expect(list.get()[0].text).toBe('4 chicken breasts (8 oz) (as written: 8 oz)')
})

test("an edit in the author's second measure needs no density", () => {
  const recipe = recipeOf('1 cup (90 g) gravel', { system: 'metric' })
  expect(recipe.setAmount(0, q(180, 'gram'))).toBe(true)
  expect(recipe.servings).toBe(24)
})

test('cookware scales when it is told to', () => {
  const recipe = Object.assign(new Recipe('1 loaf pan'), { servings: 2 })
  recipe.setScales(0, true)
  expect(recipe.lines[0].amount).toEqual(q(2, 'count'))
})

test("the widgets speak the recipe's language, and take amounts in it", () => {
  const recipe = recipeOf('2 c. à soupe de sucre', { locale: 'fr-FR' })
  const list = createIngredientList()({ recipe, editable: true })
  expect(servingsField(recipe).label).toBe('Portions')
  expect(list.get()[0].controls.scalesLabel).toMatch(/^Ajuster/)
  list.type(0, '3')
  list.commit()
  expect(recipe.servings).toBe(18)
  expect(ingredientReading(parseIngredient('sel'), recipe)).toBe('Aucune quantité · sel')
})

test('what was typed is shown with its own figure', () => {
  expect(ingredientReading(parseIngredient('227 g butter'), {})).toBe('227 g · butter')
})

test('an edit of a line that does not scale says so', () => {
  const recipe = recipeOf('1 bay leaf', {})
  const list = createIngredientList()({ recipe, editable: true })
  recipe.setScales(0, false)
  list.type(0, '3')
  list.commit()
  expect(list.get()[0].controls.error).toBe('This amount is not scaled. Tick its box to change it.')
})
