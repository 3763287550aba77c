import tailwind from '@tailwindcss/vite'
import { defineConfig } from 'vite'
import { allFrameworks } from '../examples/frameworks.js'

// Fixtures are built for development, so that the frameworks give their warnings.
export default defineConfig(({ isSsrBuild }) => {
  const shared = allFrameworks(`${import.meta.dirname}/fixtures/angular/tsconfig.json`)
  return {
    ...shared,
    plugins: [...shared.plugins, tailwind()],
    root: 'fixtures',
    base: './',
    logLevel: 'warn',
    ssr: { noExternal: true },
    build: {
      ...shared.build,
      outDir: isSsrBuild ? '../dist/server' : '../dist/fixtures',
      emptyOutDir: true,
      minify: false,
      chunkSizeWarningLimit: 5000,
    },
  }
})
