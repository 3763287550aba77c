// Playwright cannot drive Debian's WebKit. This is as much of its page and locator as the field's tests use, on WebDriver.
import { setTimeout as wait } from 'node:timers/promises'
import { inspect } from 'node:util'

const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE007',
  Shift: '\uE008',
  ControlOrMeta: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowDown: '\uE015',
  F2: '\uE032',
}
const ROLES = {
  textbox: 'input:not([type=hidden],[type=radio],[type=range])',
  button: 'button',
  combobox: 'select',
}

const asCode = (value) => inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null })

/** Runs in the page. */
function findAll({ selector, name }) {
  const nameOf = (element) =>
    element.getAttribute('aria-label') ?? (element.labels?.[0] ?? element).textContent.trim()
  return [...document.querySelectorAll(selector)].filter((element) => !name || nameOf(element) === name)
}

export class Locator {
  constructor(page, query, index = 0) {
    Object.assign(this, { page, query, index })
  }

  nth = (index) => new Locator(this.page, this.query, index)
  count = () => this.page.evaluate(`(query) => (${findAll})(query).length`, this.query)

  async evaluate(action, argument) {
    const element = `(${findAll})(${asCode(this.query)})[${this.index}]`
    await this.page.waitForFunction(`() => !!${element}`)
    return this.page.evaluate(`(argument) => (${action})(${element}, argument)`, argument)
  }

  focus = () => this.evaluate((element) => element.focus())
  blur = () => this.evaluate((element) => element.blur())
  textContent = () => this.evaluate((element) => element.textContent)
  selectText = () => this.evaluate((element) => (element.focus(), element.select()))
  dispatchEvent = (type) =>
    this.evaluate((element, name) => element.dispatchEvent(new Event(name, { bubbles: true })), type)

  async press(key) {
    await this.focus()
    await this.page.keyboard.press(key)
  }

  async click() {
    const { x, y, width, height } = await this.evaluate((element) => element.getBoundingClientRect().toJSON())
    await this.page.mouse.click(Math.round(x + width / 2), Math.round(y + height / 2))
  }

  selectOption = (value) =>
    this.evaluate((select, wanted) => {
      select.value = wanted
      select.dispatchEvent(new Event('change', { bubbles: true }))
    }, value)
}

export class Page {
  #pointer = { x: 0, y: 0 }

  constructor(send) {
    this.send = send
  }

  #perform = (type, actions) => this.send('actions', { actions: [{ type, id: type, actions }] })
  #chord = (keys) => [
    ...keys.map((value) => ({ type: 'keyDown', value })),
    ...keys.toReversed().map((value) => ({ type: 'keyUp', value })),
  ]

  keyboard = {
    // WebKitGTK leaves the key for undo to the browser around it.
    press: (chord) =>
      chord === 'ControlOrMeta+z'
        ? this.evaluate(() => document.execCommand('undo'))
        : this.#perform('key', this.#chord(chord.split('+').map((key) => KEYS[key] ?? key))),
    type: async (text, { delay = 0 } = {}) => {
      for (const character of text) {
        await this.#perform('key', this.#chord([character]))
        await wait(delay)
      }
    },
  }

  mouse = {
    click: (x, y) => {
      this.#pointer = { x, y }
      return this.#perform('pointer', [
        { type: 'pointerMove', x, y },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ])
    },
    wheel: (deltaX, deltaY) => this.#perform('wheel', [{ type: 'scroll', ...this.#pointer, deltaX, deltaY }]),
  }

  async goto(url) {
    await this.send('url', { url })
    await this.evaluate(() => {
      window.complaints = []
      console.warn = console.error = (...words) => window.complaints.push(words.join(' '))
      addEventListener('error', ({ message }) => window.complaints.push(message))
    })
  }

  evaluate = (action, argument) =>
    this.send('execute/sync', { script: `return (${action})(${asCode(argument)})`, args: [] })
  waitForTimeout = wait
  locator = (selector) => new Locator(this, { selector })
  getByRole = (role, { name }) => new Locator(this, { selector: ROLES[role], name })

  async waitForFunction(test) {
    for (let tries = 0; !(await this.evaluate(`() => !!(${test})()`)); tries++) {
      if (tries > 500) throw new Error(`Never true: ${test}`)
      await wait(20)
    }
  }
}
