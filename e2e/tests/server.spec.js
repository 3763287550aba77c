import { Length } from '@unitfield/views'
import { readQuantity } from '@unitfield/views/schema'
import { expect, q, test } from '../support/test.js'

const scenario = (locale) => ({
  preferences: { system: 'metric', locale },
  views: { shared: { kind: 'Length', quantity: q(2.5, 'metre'), watched: true } },
  fields: [
    { kind: 'Length', value: q(1234.5, 'metre'), units: ['centimetre', 'metre'], name: 'a', label: 'A' },
    { view: 'shared', label: 'B' },
    { widget: 'text', kind: 'Length', value: q(1234.5, 'metre') },
    { widget: 'select', view: 'shared', label: 'C' },
    { widget: 'picker', view: 'shared' },
    { widget: 'toggle' },
    { widget: 'own', bindsText: true, kind: 'Length', value: q(3, 'metre'), label: 'D' },
  ],
})

const render = async (framework, locale) =>
  (await import('../dist/server/server.js')).render(framework, scenario(locale))

const showServerPage = (app, locale) => app.showFromServer(scenario(locale))

test('it renders on a server and hydrates, in a browser of another locale, with no warning', async ({
  app,
}) => {
  await showServerPage(app, 'de-DE')
  expect(await app.run(() => navigator.language)).not.toMatch(/^de/)
  const input = app.input('A')
  for (const hydrated of [false, true]) {
    await expect(input).toHaveValue('1234,5')
    await expect(app.select()).toHaveValue('metre')
    await expect(app.radio('Metric')).toBeChecked()
    await expect(app.page.locator('[data-unitfield=text]')).toHaveText('1.234,5 m')
    expect(await app.run(() => new FormData(document.forms[0]).get('a'))).toBe('1234.5|metre')
    if (hydrated) break
    await input.evaluate((element) => (element.fromServer = true))
    await app.start(scenario('de-DE'), true)
  }
  await expect(input).toHaveJSProperty('fromServer', true)
  await app.type(input, '7,5')
  await app.model().toEqual(q(7.5, 'metre'))
})

test('text that is typed before hydration survives it', async ({ app }) => {
  await showServerPage(app, 'en-US')
  await app.type(app.input('B'), '3 ft')
  await app.type(app.input('A'), '42')
  await app.start(scenario('en-US'), true)
  await app.model().toEqual(q(42, 'metre'))
  await expect(app.input('A')).toHaveValue('42')
  await app.model(1).toEqual(q(3, 'foot'))
})

test('two server renders do not affect each other', async ({ framework }) => {
  const [german, english] = await Promise.all([render(framework, 'de-DE'), render(framework, 'en-US')])
  expect(german).toContain('value="1234,5"')
  expect(english).toContain('value="1234.5"')
  expect(await render(framework, 'de-DE')).toContain('value="1234,5"')
})

test('a unit that is picked before hydration is the unit of what was typed', async ({ app }) => {
  await showServerPage(app, 'en-US')
  await app.select().selectOption('centimetre')
  await app.type(app.input('A'), '70', 'Tab')
  await app.page.getByRole('combobox', { name: 'C' }).selectOption('kilometre')
  await app.start(scenario('en-US'), true)
  await app.model().toEqual(q(70, 'centimetre'))
  await expect(app.select()).toHaveValue('centimetre')
  await expect(app.input('B')).toHaveValue('0.0025')
  await app.commits().toEqual([q(70, 'centimetre')])
})

test('a system that is picked before hydration is taken up', async ({ app }) => {
  await showServerPage(app, 'en-US')
  await app.radio('US').check()
  await app.start(scenario('en-US'), true)
  await expect.poll(() => app.run(() => window.scene.preferences.system)).toBe('us')
  await expect(app.radio('US')).toBeChecked()
  await app.changes().toEqual([])
})

test("your own input has its text in the server's HTML, and keeps what was typed and left", async ({
  app,
}) => {
  await showServerPage(app, 'en-US')
  await expect(app.input('D')).toHaveValue('3')
  await app.type(app.input('D'), '50 cm', 'Tab')
  await app.start(scenario('en-US'), true)
  await app.model(6).toEqual(q(50, 'centimetre'))
  await expect(app.input('D')).toHaveValue('0.5')
})

test('a server can read a form that is sent before hydration, after which only the value is sent', async ({
  app,
}) => {
  const read = async () => readQuantity(new URLSearchParams(await app.formEntries()), 'a', Length).value
  await showServerPage(app, 'de-DE')
  expect(await read()).toEqual(q(1234.5, 'metre'))
  await app.select().selectOption('centimetre')
  await app.type(app.input('A'), '1.650')
  expect(await read()).toEqual(q(1650, 'centimetre'))
  await app.start(scenario('de-DE'), true)
  await expect.poll(() => app.formEntries()).toEqual([['a', '1650|centimetre']])
})

test('ids from a server never clash with those of a later render', async ({ app }) => {
  test.skip(app.framework !== 'angular', 'The other frameworks make the ids themselves')
  const fromServer = (await render(app.framework, 'en-US')).match(/ id="uf-[^"]*"/g)
  await app.load()
  await app.start(scenario('en-US'))
  const html = await app.page.content()
  expect(fromServer.filter((id) => html.includes(id))).toEqual([])
})
