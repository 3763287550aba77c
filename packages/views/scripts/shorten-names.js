// Bundlers shorten variables but never properties, since they cannot know which are private. This does it in `dist`.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import { INTERNAL_NAMES } from './internal-names.js'

const DIST = join(import.meta.dirname, '../dist')
const mangleProps = new RegExp(`^(${INTERNAL_NAMES.join('|')})$`)
/** Commonest first, as they compress best. */
const LETTERS = [...'etnrioasuclmdpfhgybvxwkSTUMPCEIANRLFDOBqjzHWVYGKQJXZ$_']
const mangleCache = Object.fromEntries(
  INTERNAL_NAMES.map((name, index) => [name, LETTERS[index] ?? `_${index - LETTERS.length}`]),
)

for (const name of readdirSync(DIST, { recursive: true }).filter((file) => file.endsWith('.js'))) {
  const file = join(DIST, name)
  writeFileSync(
    file,
    transformSync(readFileSync(file, 'utf8'), { mangleProps, mangleCache, charset: 'utf8' }).code,
  )
}
