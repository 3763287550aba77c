import AxeBuilder from '@axe-core/playwright'
import { expect } from '@playwright/test'

export const q = (value, unit) => ({ value, unit })

/** A page of the given framework. */
export class App {
  constructor(page, framework) {
    Object.assign(this, { page, framework, keyboard: page.keyboard })
  }

  async load() {
    await this.page.goto(`${process.env.PAGES_URL}fixtures/index.html`)
    await this.page.waitForFunction(() => window.start)
  }

  start(scenario, hydrate) {
    return this.page.evaluate((args) => window.start(...args), [this.framework, scenario, hydrate])
  }

  /** Shows the fields, labelled A, B and so on, and returns their inputs. */
  async show(fields, more) {
    const labelled = fields.map((field, index) =>
      ['text', 'toggle'].includes(field.widget) ? field : { label: 'ABCDEF'[index], ...field },
    )
    await this.load()
    await this.start({ fields: labelled, ...more })
    return labelled.map(({ label }) => label && this.input(label))
  }

  /** Shows what a server renders for the fields. Returns what hydrates it. */
  async showFromServer(scenario) {
    const html = await (await import('../dist/server/server.js')).render(this.framework, scenario)
    await this.load()
    await this.run((markup) => (document.body.innerHTML = markup), html)
    return () => this.start(scenario, true)
  }

  /** Shows a field whose model is a length, in centimetres unless `props` say otherwise. */
  async field(props, more) {
    return (await this.show([{ kind: 'Length', value: q(100, 'centimetre'), ...props }], more))[0]
  }

  /** Shows the page that is written in the framework's own idiom. */
  native() {
    return this.open('NativePage', { views: { width: { kind: 'Length', quantity: q(1, 'foot') } } })
  }

  /** Shows one of the framework's `pages`. */
  open(page, more) {
    return this.show([], { page, ...more })
  }

  async demo(name) {
    await this.page.goto(`${process.env.PAGES_URL}demo/index.html?framework=${this.framework}&page=${name}`)
    await expect(this.page.locator('section').first()).toBeVisible()
  }

  input = (label) => this.page.getByRole('textbox', { name: label, exact: true })
  button = (name) => this.page.getByRole('button', { name, exact: true })
  radio = (name) => this.page.getByRole('radio', { name })
  select = (index = 0) => this.page.getByRole('combobox', { name: 'Unit', exact: true }).nth(index)
  error = (index = 0) => this.page.locator('[data-part=error]').nth(index)
  run = (action, argument) => this.page.evaluate(action, argument)
  set = (props, index = 0) => this.run(([at, next]) => window.scene.set(at, next), [index, props])
  model = (index = 0) => expect.poll(() => this.run((at) => window.scene.model(at), index))
  changes = () =>
    expect.poll(() =>
      this.run(() => window.scene.events.filter(([type]) => type === 'change').map(([, value]) => value)),
    )
  commits = () => expect.poll(() => this.run(() => window.scene.commits))
  formEntries = () => this.run(() => [...new FormData(document.forms[0])])
  setSystem = (system) => this.run((next) => void (window.scene.preferences.system = next), system)
  turnRightToLeft = () => this.run(() => void (document.documentElement.dir = 'rtl'))
  submissions = () => expect.poll(() => this.run(() => window.scene.submissions))

  /** Lets the framework render, before a check that nothing has changed. */
  settle = (wait = 40) => this.page.waitForTimeout(wait)

  /** Replaces the text with real key presses, and then presses `key`. */
  async type(input, text, key) {
    await input.focus()
    await this.keyboard.press('ControlOrMeta+a')
    if (text) await this.keyboard.type(text)
    else await this.keyboard.press('Backspace')
    if (key) await this.keyboard.press(key)
  }

  /** Replaces the text in one edit. Over WebDriver BiDi, Playwright's `fill` goes unseen by React. */
  async paste(input, text) {
    await input.selectText()
    await this.run((pasted) => document.execCommand('insertText', false, pasted), text)
  }

  /** Puts a finger down on the first point, moves it through the others and lifts it. Only Chromium's protocol can. */
  async touch([start, ...path]) {
    const session = await this.page.context().newCDPSession(this.page)
    const send = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints })
    await send('touchStart', start)
    for (const point of path) await send('touchMove', point)
    await send('touchEnd')
    await session.detach()
  }

  async expectAccessible(exclude) {
    const axe = new AxeBuilder({ page: this.page }).setLegacyMode()
    const { violations } = await (exclude ? axe.exclude(exclude) : axe).analyze()
    expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([])
  }
}
