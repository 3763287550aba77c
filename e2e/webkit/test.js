import { test as base } from '@playwright/test'
import axe from 'axe-core'
import { App } from '../support/app.js'
import { startWebKit } from './driver.js'
import { expect } from './expect.js'
import { Page } from './page.js'

export { expect }

class WebKitApp extends App {
  async expectAccessible() {
    await this.page.send('execute/sync', { script: axe.source, args: [] })
    expect(await this.run(async () => (await window.axe.run()).violations.map(({ id }) => id))).toEqual([])
  }
}

export const test = base.extend({
  framework: ['plain', { option: true, scope: 'worker' }],
  // A browser for each test: WebKitGTK 2.50 now and then aborts as it collects the pages before.
  async app({ framework }, use) {
    const { send, stop } = await startWebKit()
    try {
      const tab = new Page(send)
      await use(new WebKitApp(tab, framework))
      expect(await tab.evaluate(() => window.complaints ?? [])).toEqual([])
    } finally {
      await stop()
    }
  },
})
