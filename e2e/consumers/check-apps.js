// Builds each application here from the packs, and saves a value through it, with and without JavaScript.
import { spawn } from 'node:child_process'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { chromium, expect } from '@playwright/test'
import { findChromium } from '../support/browsers.js'
import { freePort } from '../support/port.js'
import { env, installCommand, run, scratch } from './project.js'

const heightIn = (page) => page.getByRole('textbox', { name: 'Height' })
const unitIn = (page) => page.getByRole('combobox', { name: 'Unit' })
const hydrated = (page) => expect(heightIn(page)).not.toHaveAttribute('name')

async function save(page, centimetres) {
  await Promise.all([
    page.waitForResponse((response) => response.request().method() === 'POST'),
    page.getByRole('button', { name: 'Save' }).click(),
  ])
  await page.waitForTimeout(500)
  await expect(page.locator('output')).toHaveText(centimetres)
}

async function withoutJavaScript(page, url) {
  await page.goto(url)
  await unitIn(page).selectOption('inch')
  await heightIn(page).fill('65')
  await save(page, '165.1')
}

async function withJavaScript(page, url) {
  await page.goto(url)
  await hydrated(page)
  await heightIn(page).fill('1.7 m')
  for (let times = 0; times < 2; times++) {
    await save(page, '170')
    await hydrated(page)
    await expect(heightIn(page)).toHaveValue('170')
  }
  // Going back reloads the page, and the browser would restore the dropdown.
  await page.goto(url)
  await hydrated(page)
  await unitIn(page).selectOption('inch')
  await page.goto('about:blank')
  await page.goBack()
  await hydrated(page)
  await expect(unitIn(page)).toHaveValue('centimetre')
  await expect(heightIn(page)).toHaveValue('170')
}

async function beforeHydration(page, url) {
  const { promise: released, resolve: release } = Promise.withResolvers()
  await page.route('**/*.js', (route) => released.then(() => route.continue()))
  await page.goto(url, { waitUntil: 'commit' })
  await unitIn(page).selectOption('inch')
  await heightIn(page).fill('70')
  release()
  await hydrated(page)
  await save(page, '177.8')
}

async function viewInPinia(page, url) {
  await page.goto(url)
  await hydrated(page)
  await expect(page.locator('#depth')).toHaveText('300')
  await page.getByRole('textbox', { name: 'Depth' }).fill('4')
  await expect(page.locator('#depth')).toHaveText('400')
}

const inSuperforms = (page, url) => withoutJavaScript(page, `${url}/superforms`)

const JOURNEYS = [withoutJavaScript, withJavaScript, beforeHydration]

/** An application with no server is only built. Jest's build runs its tests. */
const APPS = {
  nuxt: { framework: 'vue', server: ['.output/server/index.mjs'], journeys: [...JOURNEYS, viewInPinia] },
  sveltekit: { framework: 'svelte', server: ['build'], journeys: [...JOURNEYS, inSuperforms] },
  next: {
    framework: 'react',
    server: ['node_modules/next/dist/bin/next', 'start', '-H', '127.0.0.1'],
    journeys: JOURNEYS,
  },
  jest: { framework: 'react' },
}

async function check(name, { framework, server, journeys }, browser) {
  const folder = join(scratch, name)
  const PORT = await freePort()
  const address = { PORT, HOST: '127.0.0.1', ORIGIN: `http://127.0.0.1:${PORT}` }
  cpSync(join(import.meta.dirname, 'apps', name), folder, { recursive: true })
  run(installCommand(framework), folder)
  run('npm run build', folder, address)
  if (!server) return
  const serving = spawn(process.execPath, server, {
    cwd: folder,
    env: { ...env, ...address },
    stdio: ['ignore', 'ignore', 'inherit'],
  })
  try {
    await expect
      .poll(() => fetch(address.ORIGIN).then(({ status }) => status, String), { timeout: 60_000 })
      .toBe(200)
    for (const journey of journeys) {
      const page = await browser.newPage({
        javaScriptEnabled: ![withoutJavaScript, inSuperforms].includes(journey),
      })
      const complaints = []
      page.on('pageerror', (error) => complaints.push(error.message))
      page.on('console', (message) => /hydrat/i.test(message.text()) && complaints.push(message.text()))
      await journey(page, address.ORIGIN)
      expect(complaints).toEqual([])
      await page.close()
    }
  } finally {
    serving.kill()
  }
}

const wanted = process.argv.slice(2)
const browser = await chromium.launch(await findChromium())
try {
  for (const name of wanted.length > 0 ? wanted : Object.keys(APPS)) {
    await check(name, APPS[name], browser)
    console.log(`passed: ${name}`)
  }
} finally {
  await browser.close()
}
