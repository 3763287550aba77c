// Playwright cannot drive Debian's WebKit. This is as much of its page and locator as the tests of the field and the controls use, on WebDriver.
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
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  F2: '\uE032',
}
const ROLES = {
  textbox: 'input:not([type=hidden],[type=radio],[type=range])',
  button: 'button',
  combobox: 'select',
  slider: '[type=range]',
  group: 'fieldset',
}

const asCode = (value) => inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null })

/** Runs in the page. */
function findAll({ selector, name, within }) {
  const labelOf = (element) => element.labels?.[0] ?? element.querySelector(':scope > legend') ?? element
  const nameOf = (element) => element.getAttribute('aria-label') ?? labelOf(element).textContent.trim()
  const roots = within ? findAll(within) : [document]
  return roots
    .flatMap((root) => [...root.querySelectorAll(selector)])
    .filter((element) => !name || nameOf(element) === name)
}

export class Locator {
  constructor(page, query, index = 0) {
    Object.assign(this, { page, query, index })
  }

  nth = (index) => new Locator(this.page, this.query, index)
  last = () => this.nth(-1)
  getByRole = (role) => new Locator(this.page, { selector: ROLES[role], within: this.query })
  evaluateAll = (action) => this.page.evaluate(`(query) => (${action})((${findAll})(query))`, this.query)
  boundingBox = () => this.evaluate((element) => element.getBoundingClientRect().toJSON())
  count = () => this.page.evaluate(`(query) => (${findAll})(query).length`, this.query)

  async evaluate(action, argument) {
    const element = `(${findAll})(${asCode(this.query)}).at(${this.index})`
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

  async hover({ position } = {}) {
    const { x, y, width, height } = await this.boundingBox()
    await this.page.mouse.move(x + (position?.x ?? width / 2), y + (position?.y ?? height / 2))
  }

  async click(options) {
    await this.hover(options)
    await this.page.mouse.down()
    await this.page.mouse.up()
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
    move: async (x, y, { steps = 1 } = {}) => {
      const from = this.#pointer
      for (let step = 1; step <= steps; step++) {
        const along = (start, end) => Math.round(start + ((end - start) * step) / steps)
        this.#pointer = { x: along(from.x, x), y: along(from.y, y) }
        await this.#perform('pointer', [{ type: 'pointerMove', ...this.#pointer }])
      }
    },
    down: () => this.#perform('pointer', [{ type: 'pointerDown', button: 0 }]),
    up: () => this.#perform('pointer', [{ type: 'pointerUp', button: 0 }]),
    click: async (x, y) => {
      await this.mouse.move(x, y)
      await this.mouse.down()
      await this.mouse.up()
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
