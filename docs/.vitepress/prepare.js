// Writes what the site has besides its pages: the running examples, the API reference and the demo.
import { execSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeApiReference } from './api.js'
import { DOCS, wholeExamples } from './examples.js'

const folder = join(import.meta.dirname, '.generated')
rmSync(folder, { recursive: true, force: true })
mkdirSync(folder)
for (const { name, framework, code } of wholeExamples())
  if (framework === 'Vue') writeFileSync(join(folder, `${name}.vue`), code)

await writeApiReference()

execSync(
  'node node_modules/vite/bin/vite.js build --outDir ../docs/public/demo --emptyOutDir --logLevel warn',
  {
    cwd: join(DOCS, '../examples'),
    stdio: 'inherit',
  },
)
