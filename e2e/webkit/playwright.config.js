import { defineConfig } from '@playwright/test'
import { SHARED_SETTINGS } from '../support/settings.js'

process.env.UNITFIELD_WEBKIT = 'true'

export default defineConfig({
  ...SHARED_SETTINGS,
  testMatch: 'field-{typing,commit,keys,forms}.spec.js',
  projects: ['plain', 'vue', 'svelte', 'angular', 'react'].map((framework) => ({
    name: `webkit-${framework}`,
    use: { browserName: 'webkit', framework },
  })),
})
