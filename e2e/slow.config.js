// What `npm test` leaves out: the demo's tests, and every test in Firefox.
import { defineConfig } from '@playwright/test'
import { findChromium, findFirefox } from './support/browsers.js'
import { projectsFor } from './support/projects.js'
import { SHARED_SETTINGS } from './support/settings.js'

process.env.UNITFIELD_DEMO = 'true'

const demoOf = (framework) => (framework === 'plain' ? [] : ['demo-*'])

export default defineConfig({
  ...SHARED_SETTINGS,
  projects: [
    ...projectsFor('chromium', await findChromium(), (_, framework) => demoOf(framework)),
    ...projectsFor('firefox', findFirefox(), (files, framework) => [...files, ...demoOf(framework)]),
  ],
})
