// Each example in the manual does what its page says, in each framework.
import { wholeExamples } from '../../docs/.vitepress/examples.js'
import { expect, test } from '../support/test.js'

const typing = (label, text) => (app) => app.type(app.input(label), text, 'Enter')
const pressing = (name, key) => (app) => app.page.getByRole('slider', { name }).press(key)
const checking = (name) => (app) => app.radio(name).check()

/** By page: what a reader does, and the text or value that then shows, with no spaces. */
const ERRANDS = {
  index: [typing('Height', `5' 11"`), '{"value":71,"unit":"inch"}'],
  preferences: [checking('US'), '5ft11in'],
  storing: [typing('Weight', '176 lb'), '79.83225712'],
  validation: [typing('Height', `5' 11"`), 'Saved180.34cm'],
  'live-values': [typing('Heat', '212 F'), '100'],
  languages: [typing('Gewicht', '2 Pfund'), '{"value":2,"unit":"poundMetric"}'],
  calculator: [typing('Width', '3 ft + 2 in'), '96.52'],
  laboratory: [typing('Cholesterol', '5.2 mmol/L'), '{"id":"chol-1","value":5.2,"unit":"mmol/L"'],
  'widgets-quantity-input': [typing('Weight', '176 lb'), '{"value":176,"unit":"pound"}'],
  'widgets-quantity-parts-input': [typing('inches', '14'), '187.96'],
  'widgets-quantity-slider': [pressing('Tone', 'End'), '20kHz'],
  'widgets-dimensions-input': [typing('Width', '12 x 8 x 4 in'), '[30.48,20.32,10.16]'],
  'widgets-quantity-range-input': [typing('Maximum', '70 to 75 kg'), '[70,75]'],
  'widgets-quantity-range-slider': [pressing('Minimum', 'End'), '[22,22]'],
  'widgets-quantity-text': [() => {}, '5ft10.9in'],
  'widgets-unit-select': [(app) => app.select().selectOption('kilometre'), '1.5km'],
  'widgets-best-unit-picker': [checking('mi'), '0.932057mi'],
  'widgets-unit-system-toggle': [checking('US'), '356°F'],
  'widgets-unit-preference-select': [(app) => app.page.getByLabel('Wind').selectOption('knot'), '11kn'],
  'widgets-equation': [typing('Radius', '1'), '3.14159'],
  'widgets-ingredient-list': [typing('Servings', '8'), '3cups'],
  'widgets-ingredient-input': [typing('Ingredient', '2 to 3 tbsp lime juice'), '"name":"limejuice"'],
}

const allThatShows = () =>
  [...document.querySelectorAll('#app, #app input')]
    .map((element) => element.value ?? element.textContent)
    .join('|')
    .replace(/\s/g, '')

test("the manual's examples work as their pages say", async ({ app, browserName }) => {
  test.skip(browserName !== 'chromium', 'The widgets have their own tests in the other browsers.')
  const names = wholeExamples().flatMap(({ name, framework }) =>
    framework.toLowerCase() === app.framework ? name : [],
  )
  expect(names.sort()).toEqual(Object.keys(ERRANDS).sort())
  for (const [name, [act, wanted]] of Object.entries(ERRANDS)) {
    await app.open(`manual-${name}`)
    await act(app)
    await expect.poll(() => app.run(allThatShows), name).toContain(wanted)
  }
})
