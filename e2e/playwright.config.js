import { defineConfig } from '@playwright/test'
import { findChromium, findFirefox } from './support/browsers.js'
import { SHARED_SETTINGS } from './support/settings.js'

const browsers = { chromium: await findChromium(), firefox: findFirefox() }
if (!browsers.firefox && !process.env.TEST_WORKER_INDEX)
  console.warn('No Firefox was found, so only Chromium runs. Set FIREFOX_PATH to add it.')

/** Each page runs the tests that need no more than it has. */
const ADAPTER_TESTS = [
  'field-*',
  'widgets',
  'control-*',
  'server',
  'binding',
  'demo-*',
  'design-systems',
  'idioms',
]
const PAGES = {
  plain: ['field-*'],
  vue: [...ADAPTER_TESTS, 'form-library', 'vue-apps'],
  svelte: ADAPTER_TESTS,
  angular: [...ADAPTER_TESTS, 'angular-forms', 'angular-apps', 'controls-in-forms'],
  react: [...ADAPTER_TESTS, 'form-library', 'react-forms', 'react-apps', 'controls-in-forms'],
}

export default defineConfig({
  ...SHARED_SETTINGS,
  projects: Object.entries(browsers).flatMap(([browserName, launchOptions]) =>
    launchOptions
      ? Object.entries(PAGES).map(([framework, files]) => ({
          name: `${browserName}-${framework}`,
          testMatch: files.map((file) => `${file}.spec.js`),
          use: { browserName, launchOptions, framework },
        }))
      : [],
  ),
})
