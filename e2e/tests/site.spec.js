import { existsSync, globSync, readFileSync } from 'node:fs'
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
    for (const part of [
      page.getByText('Unitfield is a TypeScript library'),
      page.locator('output'),
      shownCode(page),
    ])
      await expect(part).toBeInViewport()
  })

test('what the first screen claims is true of its field', async ({ page }) => {
  await open(page)
  const [input, model, error] = [
    page.getByRole('textbox', { name: 'Height' }),
    page.locator('output'),
    page.locator('[data-part=error]'),
  ]
  const pick = (unit) => page.getByRole('combobox', { name: 'Unit' }).selectOption(unit)
  async function enter(text) {
    await expect(page.locator('main code').getByText(text, { exact: true }).first()).toBeVisible()
    await input.fill(text)
    await input.press('Enter')
  }

  await enter(`5' 11"`)
  await pick('centimetre')
  await expect(input).toHaveValue('180.34')
  await expect(model).toHaveText('{"value":71,"unit":"inch"}')
  await enter('1,8 m')
  await expect(model).toHaveText('{"value":1.8,"unit":"metre"}')
  await enter('1 ft')
  await pick('centimetre')
  await expect(input).toHaveValue('30.48')
  await enter('1,5 m')
  await pick('foot+inch')
  for (const refused of ['5 kg', '5.11']) {
    await expect(error).toBeEmpty()
    await enter(refused)
    await expect(error).not.toBeEmpty()
    await expect(model).toHaveText('{"value":1.5,"unit":"metre"}')
    await input.press('Escape')
  }
})

for (const [framework, model, event] of [
  ['Vue', 'v-model', '@unit-pick'],
  ['Svelte', 'bind:value', 'onUnitPick'],
  ['Angular', '[(value)]', '(unitPick)'],
  ['React', 'value', 'onUnitPick'],
])
  test(`starting with ${framework} chooses it for the examples, the props and the demo`, async ({ page }) => {
    const id = framework.toLowerCase()
    await open(page)
    await page.getByRole('radio', { name: framework === 'React' ? 'Vue' : 'React' }).check()
    await page.locator('main').getByRole('link', { name: framework, exact: true }).click()
    await expect(page.locator('h1')).toContainText(framework)
    await page.getByRole('link', { name: 'Widgets', exact: true }).click()
    await expect(shownCode(page)).toContainText(`@unitfield/${id}`)
    await expect(page.locator('.tabs pre:visible').nth(2)).toContainText(event)
    for (const name of [model, event])
      await expect(page.locator('.props').getByRole('cell', { name, exact: true })).toBeVisible()
    expect(await page.evaluate(() => localStorage.getItem('unitfield.framework'))).toBe(framework)
    await page.getByRole('link', { name: 'Demo', exact: true }).click()
    await expect(page).toHaveURL(new RegExp(`framework=${id}`))
    await expect(page).toHaveTitle(new RegExp(framework))
  })

test("arriving at a framework's page chooses it, also for the demo's link in a phone's menu", async ({
  page,
}) => {
  await page.setViewportSize({ width: 375, height: 667 })
  await open(page, 'angular.html')
  await page.getByRole('button', { name: 'mobile navigation' }).click()
  await expect(page.getByRole('link', { name: 'Demo', exact: true })).toHaveAttribute(
    'href',
    /\?framework=angular$/,
  )
})

test("Svelte's reference has none of its compiler's types, and leads to the props", async ({ page }) => {
  for (const file of globSync('api/svelte*.html', { cwd: SITE })) {
    const text = readFileSync(join(SITE, file), 'utf8').replace(/<[^>]*>/g, '')
    expect(text.match(/\$\$\w+|shared\.\w+|NotFor\w+|InstanceType|ReturnType/g), file).toBe(null)
  }
  await open(page, 'api/svelte.html')
  await page.getByRole('link', { name: 'the props and events of QuantitySlider' }).first().click()
  await expect(page).toHaveURL(/quantity-slider.html#props$/)
  await expect(page.getByRole('cell', { name: 'bind:value', exact: true })).toBeVisible()
})

test('the choice of framework is kept from page to page, and through a reload', async ({ page }) => {
  await open(page)
  await page.getByRole('radio', { name: 'Vue' }).press('ArrowRight')
  await expect(shownCode(page)).toContainText('@unitfield/svelte')
  await page.getByRole('link', { name: 'Widgets' }).click()
  await page.getByRole('link', { name: 'DimensionsInput' }).click()
  await expect(shownCode(page)).toContainText('bind:value={size}')
  await page.getByRole('radio', { name: 'React' }).first().check()
  await page.reload()
  await expect(shownCode(page)).toContainText('onChange={setSize}')
  await page.getByRole('link', { name: 'Storing amounts' }).click()
  await page.getByRole('link', { name: 'QuantitySlider', exact: true }).click()
  await expect(page.getByRole('slider', { name: 'Tone' })).toBeVisible()
})

test('the page stays in place when the framework changes the height of its examples', async ({ page }) => {
  await open(page, 'angular.html')
  await open(page, 'widgets/quantity-input.html#props')
  await expect(page.getByRole('cell', { name: '[(value)]', exact: true })).toBeInViewport()
  await expect(page.locator('#props')).toBeInViewport()
  const tab = page.locator('.props').getByRole('radio', { name: 'Vue' })
  const { y } = await tab.boundingBox()
  await tab.check()
  await expect.poll(async () => Math.abs((await tab.boundingBox()).y - y)).toBeLessThan(2)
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

for (const [word, guide] of [
  ['validation', 'validation'],
  ['locale', 'languages'],
  ['i18n', 'languages'],
  ['decimal', undefined],
  ['SSR', 'ssr'],
  ['accessibility', 'accessibility'],
  ['a11y', 'accessibility'],
])
  test(`a search for "${word}" gives guides before the API`, async ({ page }) => {
    test.skip(!!guide && !existsSync(join(SITE, `${guide}.html`)), 'The site has no such guide.')
    await open(page)
    await page.getByRole('button', { name: 'Search' }).click()
    await page.getByRole('searchbox').fill(word)
    await expect(page.locator('.results a').first()).toBeVisible()
    const paths = await page.locator('.results a').evaluateAll((links) => links.map((link) => link.pathname))
    const isApi = (path) => path.includes('/api/')
    expect(paths[0]).not.toMatch(/\/(api|widgets)\//)
    expect(paths).toEqual(paths.toSorted((a, b) => isApi(a) - isApi(b)))
    if (guide) expect(paths.slice(0, 3).join()).toContain(`/${guide}.html`)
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
