import { globSync } from 'node:fs'
import { join } from 'node:path'
import AxeBuilder from '@axe-core/playwright'
import { test as base, expect } from '@playwright/test'

const SITE = join(import.meta.dirname, '../../site')
const PAGES = globSync(['*.html', 'widgets/*.html', 'api/views-schema.html'], { cwd: SITE }).filter(
  (page) => page !== '404.html',
)

/** A test fails if its page logs an error, or asks for anything that is not in the site. */
const test = base.extend({
  async page({ page }, use) {
    const complaints = []
    page.on(
      'console',
      (message) => ['warning', 'error'].includes(message.type()) && complaints.push(message.text()),
    )
    page.on('pageerror', (error) => complaints.push(error.message))
    page.on(
      'request',
      (request) => request.url().startsWith(process.env.PAGES_URL) || complaints.push(request.url()),
    )
    await use(page)
    expect(complaints).toEqual([])
  },
})

async function open(page, path = '') {
  await page.goto(process.env.PAGES_URL + path)
  await expect.poll(() => page.evaluate(() => !!document.querySelector('#app').__vue_app__)).toBe(true)
}

const shownCode = (page) => page.locator('.tabs pre:visible').first()

for (const [width, height] of [
  [1280, 720],
  [375, 667],
])
  test(`the first screen has a working field and its model, at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height })
    await open(page)
    await page.getByRole('textbox', { name: 'Height' }).pressSequentially(`5' 11"`)
    await expect(page.locator('output')).toHaveText('{"value":71,"unit":"inch"}')
    for (const part of [page.locator('output'), shownCode(page)]) await expect(part).toBeInViewport()
  })

test('the choice of framework is kept from page to page, and through a reload', async ({ page }) => {
  await open(page)
  await page.getByRole('radio', { name: 'Vue' }).press('ArrowRight')
  await expect(shownCode(page)).toContainText('@unitfield/svelte')
  await page.getByRole('link', { name: 'Widgets' }).click()
  await page.getByRole('link', { name: 'DimensionsInput' }).click()
  await expect(shownCode(page)).toContainText('bind:value={size}')
  await page.getByRole('radio', { name: 'React' }).check()
  await page.reload()
  await expect(shownCode(page)).toContainText('onChange={setSize}')
  await page.getByRole('link', { name: 'Storing amounts' }).click()
  await page.getByRole('link', { name: 'QuantitySlider', exact: true }).click()
  await expect(page.getByRole('slider', { name: 'Tone' })).toBeVisible()
})

test('the search finds a guide and an export', async ({ page }) => {
  await open(page, 'widgets/equation.html')
  for (const [words, path] of [
    ['AG Grid', 'tables.html'],
    ['readRange()', 'api/views-schema.html'],
  ]) {
    await page.getByRole('button', { name: 'Search' }).click()
    await page.getByRole('searchbox').fill(words)
    await page.locator(`.results a[href*="${path}"]`).first().click()
    await expect(page).toHaveURL(new RegExp(`^${process.env.PAGES_URL}${path}`))
    await expect(page.locator('main')).toContainText(words)
  }
})

test('the demo is inside it', async ({ page }) => {
  await open(page, 'widgets/equation.html')
  await page.getByRole('link', { name: 'Demo' }).click()
  await expect(page.getByRole('textbox', { name: 'Centimetres' })).toBeVisible()
})

for (const path of PAGES)
  test(`${path} passes axe in light and dark, and fits a phone`, async ({ page }) => {
    await open(page, path)
    for (const [colorScheme, width] of [
      ['light', 1280],
      ['dark', 320],
    ]) {
      await page.addStyleTag({ content: '* { transition: none !important }' })
      await page.emulateMedia({ colorScheme })
      await page.setViewportSize({ width, height: 720 })
      await expect(page.locator('html.dark')).toHaveCount(colorScheme === 'dark' ? 1 : 0)
      const axe = new AxeBuilder({ page })
        .setLegacyMode()
        .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'])
      // The long tables of units are all alike, and would take a minute.
      const { violations } = await axe.exclude('h2:nth-of-type(n + 20) ~ *').analyze()
      expect(violations.map(({ id, nodes }) => [id, nodes[0].html, nodes[0].failureSummary])).toEqual([])
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
  })
