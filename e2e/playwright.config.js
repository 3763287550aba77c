import { defineConfig } from '@playwright/test'
import { findChromium, findFirefox, findQuickChromium } from './support/browsers.js'
import { projectsFor } from './support/projects.js'

const demoTestsOf = (framework) => (framework === 'plain' ? [] : ['demo-*'])

/** `UNITFIELD_SUITE` chooses one. The README says what each covers. */
const SUITES = {
  quick: async () => ({ projects: projectsFor('chromium', await findQuickChromium()) }),
  slow: async () => ({
    projects: [
      ...projectsFor('chromium', await findChromium(), (_, framework) => demoTestsOf(framework)),
      ...projectsFor('firefox', findFirefox(), (files, framework) => [...files, ...demoTestsOf(framework)]),
    ],
  }),
  webkit: () => ({
    // `support/webkit/test.js` lets a retry run only after the browser has crashed.
    retries: 2,
    projects: projectsFor('webkit', undefined, (_, framework) => [
      'field-{typing,commit,keys,forms}',
      ...(framework === 'plain' ? [] : ['control-*']),
    ]),
  }),
  site: async () => ({
    testMatch: 'site.spec.js',
    globalSetup: './support/serve-site.js',
    fullyParallel: true,
    // A site that does not start would fail each test only at its time limit.
    maxFailures: 6,
    use: { launchOptions: await findChromium() },
  }),
}

export default defineConfig({
  testDir: 'tests',
  globalSetup: './support/serve.js',
  build: { external: ['**/dist/**'] },
  forbidOnly: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 10_000 },
  reporter: 'dot',
  ...(await SUITES[process.env.UNITFIELD_SUITE ?? 'quick']()),
})
