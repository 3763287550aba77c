import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { stapleDensity } from '../../src/recipe/index.js'
import { STAPLES } from '../../src/recipe/staples/weights.js'

const source = process.env.UNITFIELD_HOUSEHOLD_WEIGHTS
if (!source) console.warn("Staples were not checked: set UNITFIELD_HOUSEHOLD_WEIGHTS to the USDA's table.")

const MEASURES = {
  cupUS: /^cup/,
  tablespoonUS: /^(tbsp|tablespoon)/,
  teaspoonUS: /^(tsp|teaspoon)/,
  fluidOunceUS: /^fl oz/,
}
const FORMS = {
  plain: /./,
  chopped: /chopped|diced|cube|minced|pieces|chunks/,
  sliced: /slice/,
  grated: /shredded|grated/,
}
/** The columns are ndb, food, amount, measure and grams. */
const FIELD = /"(?:[^"]|"")*"|[^,]+/g

test.skipIf(!source)("each staple's figure is the source's", () => {
  const rows = readFileSync(source, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((row) => row.match(FIELD).map((field) => field.replaceAll('"', '')))
  const code = readFileSync(new URL('../../src/recipe/staples/weights.ts', import.meta.url), 'utf8')
  const ndbNumbers = code.match(/(?<=\/\/ )\d{5}$/gm)
  expect(ndbNumbers).toHaveLength(STAPLES.length)
  for (const [index, [names, weights, per = 'cupUS']] of STAPLES.entries()) {
    for (const [form, grams] of Object.entries(typeof weights === 'number' ? { plain: weights } : weights)) {
      const listed = rows
        .filter(([ndb, , , measure]) => ndb === ndbNumbers[index] && MEASURES[per].test(measure))
        .filter(([, , , measure]) => (FORMS[form] ?? new RegExp(form)).test(measure))
        .map(([, , amount, , weight]) => Number((weight / amount).toFixed(2)))
      expect(listed, `${form} ${names}`).toContain(grams)
    }
  }
})

test('each name finds its own staple, and no other has it', () => {
  for (const [names, weights] of STAPLES) {
    const form = typeof weights === 'number' || weights.plain ? '' : Object.keys(weights)[0]
    const densities = names.split('|').map((name) => stapleDensity(`${form} ${name}`)?.value)
    expect(densities, names).toEqual(densities.map(() => densities[0] ?? 'a density'))
  }
})
