import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test as base } from '@playwright/test'
import axe from 'axe-core'
import { App } from '../app.js'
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

/** Each attempt runs in a new worker, so a crash is recorded in a file. */
const crashRecord = ({ project, testId }, retry) => join(project.outputDir, `crash-${testId}-${retry}`)

export const test = base.extend({
  framework: ['plain', { option: true, scope: 'worker' }],
  // Each test gets its own browser. WebKitGTK 2.50 sometimes aborts as it frees an earlier page.
  async app({ framework }, use, info) {
    if (info.retry > 0 && !existsSync(crashRecord(info, info.retry - 1)))
      throw new Error('Not retried, as the browser had not crashed. See the first failure.')
    let browser
    try {
      browser = await startWebKit()
      const tab = new Page(browser.send)
      await use(new WebKitApp(tab, framework))
      expect(await tab.evaluate(() => window.complaints ?? [])).toEqual([])
    } finally {
      if (!browser || browser.hasCrashed()) {
        mkdirSync(info.project.outputDir, { recursive: true })
        writeFileSync(crashRecord(info, info.retry), '')
      }
      await browser?.stop()
    }
  },
})
