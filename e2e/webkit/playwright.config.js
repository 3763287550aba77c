import { defineConfig } from '@playwright/test'
import { SHARED_SETTINGS } from '../support/settings.js'

process.env.UNITFIELD_WEBKIT = 'true'

export default defineConfig({
  ...SHARED_SETTINGS,
  // WebKitGTK 2.50 now and then aborts in a test that loads a second page.
  retries: 2,
  projects: ['plain', 'vue', 'svelte', 'angular', 'react'].map((framework) => ({
    name: `webkit-${framework}`,
    testMatch: [
      'field-{typing,commit,keys,forms}.spec.js',
      ...(framework === 'plain' ? [] : ['control-*.spec.js']),
    ],
    use: { browserName: 'webkit', framework },
  })),
})
