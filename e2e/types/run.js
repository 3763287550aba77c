import { equal } from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/** Runs TypeScript, asserting each result that it shows after `// →`. */
export function runWithResults(name, code) {
  const asserted = code.replace(/^(.+) \/\/ → (.+)$/gm, 'deepStrictEqual($1, $2)')
  equal(asserted.match(/deepStrictEqual/g).length, code.match(/→/g).length)
  const folder = join(import.meta.dirname, '../.generated/run')
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, name), `import { deepStrictEqual } from 'node:assert'\n${asserted}`)
  execFileSync(process.execPath, [join(folder, name)], { stdio: 'pipe' })
}
