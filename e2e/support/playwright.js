import { test as base, expect } from '@playwright/test'
import { App } from './app.js'

export { expect }

/** A test fails if its page logs a warning or an error. */
export const test = base.extend({
  framework: ['plain', { option: true, scope: 'worker' }],
  // Opening a page takes longer than most tests, so a worker keeps one and loads it afresh.
  tab: [async ({ browser }, use) => use(await (await browser.newContext()).newPage()), { scope: 'worker' }],
  async app({ tab, framework }, use) {
    const complaints = []
    const onConsole = (message) =>
      ['warning', 'error'].includes(message.type()) && complaints.push(message.text())
    // VeeValidate fetches its developer tools by itself. Firefox reports that as an error if the page is left first.
    const onError = (error) =>
      error.stack?.includes('installDevtoolsPlugin') || complaints.push(error.stack ?? error.message)
    tab.on('console', onConsole).on('pageerror', onError)
    await use(new App(tab, framework))
    tab.off('console', onConsole).off('pageerror', onError)
    if (tab.url().includes('/demo/')) await tab.evaluate(() => localStorage.clear())
    expect(complaints).toEqual([])
  },
})
