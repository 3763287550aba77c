import { join } from 'node:path'
import { defineConfig } from '@playwright/test'
import { findChromium } from '../support/browsers.js'
import { SHARED_SETTINGS } from '../support/settings.js'

export default defineConfig({
  ...SHARED_SETTINGS,
  testDir: import.meta.dirname,
  globalSetup: join(import.meta.dirname, 'serve.js'),
  fullyParallel: true,
  // A site that does not start would fail each test only at its time limit.
  maxFailures: 6,
  use: { launchOptions: await findChromium() },
})
