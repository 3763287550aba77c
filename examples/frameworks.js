import angular from '@analogjs/vite-plugin-angular'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'

/** The Vite settings that let one app hold all four frameworks. An app with one needs only its own plugin. */
export const allFrameworks = (angularTsconfig) => ({
  plugins: [
    vue(),
    svelte({ configFile: false }),
    angular({ tsconfig: angularTsconfig, transformFilter: (_, id) => /\/angular\/.*\.ts$/.test(id) }),
  ],
  // The Angular plugin would otherwise turn off TypeScript and JSX for every other file.
  oxc: { jsx: { runtime: 'automatic', development: false } },
  // 'use client' means nothing in an app that is all client.
  build: { rolldownOptions: { checks: { moduleLevelDirective: false, bundlerTimings: false } } },
  // Angular links a library only when Vite pre-bundles it, which Vite does not do for workspace packages.
  optimizeDeps: {
    include: [
      ...['', '/math', '/recipe'].flatMap((entry) => [
        `@unitfield/angular${entry}`,
        `@unitfield/views${entry}`,
        `@unitfield/views/internal${entry}`,
      ]),
      '@unitfield/views/purposes',
      'chart.js',
    ],
  },
})
