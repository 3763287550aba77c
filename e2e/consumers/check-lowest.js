// Installs the packs beside the oldest version of each framework, and runs the field's browser tests on it.
import { exec } from 'node:child_process'
import { cpSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { preview } from 'vite'
import { installCommand, run, scratch, write } from './project.js'
import { PROJECTS } from './lowest-projects.js'

const E2E = join(import.meta.dirname, '..')
const wanted = process.argv.slice(2)

for (const [
  project,
  { framework = project, pages = [], tests, dependencies, files, builds },
] of Object.entries(PROJECTS)) {
  if (wanted.length > 0 && !wanted.includes(project)) continue
  const folder = join(scratch, project)
  const isNeeded = (path) => !/pages|server|tsconfig/.test(path.slice(E2E.length))
  for (const path of ['index.html', 'scene.ts', framework])
    cpSync(join(E2E, 'fixtures', path), join(folder, path), { recursive: true, filter: isNeeded })
  for (const page of pages)
    cpSync(join(E2E, 'fixtures', framework, 'pages', page), join(folder, framework, 'pages', page))
  write(folder, { 'package.json': JSON.stringify({ private: true, type: 'module', dependencies }), ...files })
  run(installCommand(framework), folder)

  for (const [name, command] of Object.entries(builds)) {
    run(command, folder, { NODE_ENV: 'development' })
    const site = write(join(folder, 'sites', name), { 'dist/index.html': '' })
    renameSync(join(folder, 'dist'), join(site, 'dist/fixtures'))
    console.log(`${name}:`)
    await testSite(site, framework, tests)
  }
}

async function testSite(site, framework, tests = 'field- widgets control-') {
  const server = await preview({ root: site, configFile: false, preview: { host: '127.0.0.1', port: 0 } })
  // These pages have no server and no stylesheet.
  const command = `playwright test ${tests} --project=chromium-${framework} --grep-invert "1,000 fields|on a server|before hydration|in a narrow field|styled"`
  try {
    await promisify(exec)(command, {
      cwd: E2E,
      env: { ...process.env, PAGES_URL: server.resolvedUrls.local[0] },
    }).then(
      ({ stdout }) => console.log(stdout.trim().split('\n').at(-1)),
      ({ stdout, stderr }) => Promise.reject(new Error(stdout + stderr)),
    )
  } finally {
    await server.close()
  }
}
