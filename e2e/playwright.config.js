import { defineConfig } from '@playwright/test'
import { findQuickChromium } from './support/browsers.js'
import { projectsFor } from './support/projects.js'
import { SHARED_SETTINGS } from './support/settings.js'

export default defineConfig({
  ...SHARED_SETTINGS,
  projects: projectsFor('chromium', await findQuickChromium()),
})
