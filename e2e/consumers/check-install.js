// Installs the packages outside the checkout in each documented way, builds an app with them, and types into it.
import { equal } from 'node:assert/strict'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { chromium, expect } from '@playwright/test'
import { preview } from 'vite'
import { PACKAGES, ROOT } from '../../scripts/packages.js'
import { findChromium } from '../support/browsers.js'
import { installCommand, run, scratch, write } from './project.js'
import { dependenciesOf, filesOf, FRAMEWORKS } from './starter-apps.js'

const REPO = `git+${pathToFileURL(ROOT)}`
const browser = await chromium.launch(await findChromium())

function project(name, frameworks, command, files) {
  const manifest = JSON.stringify({ private: true, type: 'module', dependencies: dependenciesOf(frameworks) })
  const folder = write(join(scratch, name), { 'package.json': manifest, ...files })
  run(command, folder)
  return folder
}

async function typeInto(folder, framework, adapter = `@unitfield/${framework}`) {
  const root = write(join(folder, framework), filesOf(framework, adapter))
  run('node ../node_modules/vite/bin/vite.js build', root)
  const server = await preview({ root, configFile: false, preview: { host: '127.0.0.1', port: 0 } })
  try {
    const page = await browser.newPage()
    await page.goto(server.resolvedUrls.local[0])
    await page.getByRole('textbox', { name: 'Height' }).pressSequentially(`5' 11"`)
    await expect(page.locator('p')).toHaveText('180.34 cm')
    await page.close()
  } finally {
    await server.close()
  }
  console.log(`passed: ${framework} in ${folder.slice(scratch.length + 1)}`)
}

function loadInOldestNode(folder) {
  const entries = ['', '/math', '/recipe', '/compat'].map((entry) => `'@unitfield/views${entry}'`)
  const report =
    'console.log(process.version, core.Length.convert(1, "foot", "inch"), new compat.Length(1).centimetre)'
  write(folder, {
    'load.cjs': `const [core, , , compat] = [${entries}].map(require)\n${report}`,
    'load.mjs': `const [core, , , compat] = await Promise.all([${entries}].map((entry) => import(entry)))\n${report}`,
  })
  for (const file of ['load.cjs', 'load.mjs'])
    equal(run(`npx -y node@20.19.0 ${file}`, folder).trim(), 'v20.19.0 12 100.000000000000')
  console.log('passed: import and require in Node 20.19')
}

try {
  for (const framework of FRAMEWORKS) {
    const folder = project(`tarballs-${framework}`, [framework], installCommand(framework))
    await typeInto(folder, framework)
  }
  loadInOldestNode(join(scratch, 'tarballs-vue'))

  const builds = [
    ...PACKAGES.map(({ name }) => `'${name}@${REPO}': true`),
    ...['esbuild', "'@parcel/watcher'", 'lmdb', 'msgpackr-extract'].map((name) => `${name}: false`),
  ]
  const withPnpm = project(
    'git-pnpm',
    FRAMEWORKS,
    `npx -y pnpm@12.29.0 add ${PACKAGES.map(({ id }) => `"${REPO}#path:/packages/${id}"`).join(' ')}`,
    {
      'pnpm-workspace.yaml': `allowBuilds:\n  ${builds.join('\n  ')}\n`,
    },
  )
  for (const framework of FRAMEWORKS) await typeInto(withPnpm, framework)

  const withNpm = project('git-npm', FRAMEWORKS, `npm install "@unitfield/views@${REPO}"`)
  for (const framework of FRAMEWORKS) await typeInto(withNpm, framework, `@unitfield/views/${framework}`)
} finally {
  await browser.close()
}
