import { execSync } from 'node:child_process'
import { join } from 'node:path'
import { preview } from 'vite'
import { writeManualPages } from './manual-pages.js'

const root = join(import.meta.dirname, '..')

/** Builds the fixtures and the demo, and serves them on a free port, unless `PAGES_URL` names other pages. */
export default async function serve() {
  if (process.env.PAGES_URL) return
  const run = (command, NODE_ENV) =>
    execSync(command, { cwd: root, stdio: 'inherit', env: { ...process.env, NODE_ENV } })
  const hasDemo = process.env.UNITFIELD_SUITE === 'slow'
  writeManualPages(hasDemo)
  run('vite build --mode development', 'development')
  run('vite build --mode development --ssr server.ts', 'development')
  if (hasDemo)
    run('vite build ../examples --outDir ../e2e/dist/demo --emptyOutDir --logLevel warn', 'production')
  const server = await preview({
    root,
    configFile: false,
    appType: 'mpa',
    // Nothing changes during a run, so a page that is loaded for each test need not ask again.
    preview: { host: '127.0.0.1', port: 0, headers: { 'Cache-Control': 'max-age=3600' } },
  })
  process.env.PAGES_URL = server.resolvedUrls.local[0]
  return () => server.close()
}
