import { join } from 'node:path'

/** What every Playwright configuration here has. */
export const SHARED_SETTINGS = {
  testDir: join(import.meta.dirname, '../tests'),
  outputDir: join(import.meta.dirname, '../test-results'),
  globalSetup: join(import.meta.dirname, 'serve.js'),
  build: { external: ['**/dist/**'] },
  forbidOnly: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 10_000 },
  reporter: 'dot',
}
