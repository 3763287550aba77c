// Records what the current build offers, as a release: `node e2e/release/record.js NAME`.
import { globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import * as library from '@unitfield/views'
import * as languages from '@unitfield/views/languages'
import { evaluate, Sheet } from '@unitfield/views/math'
import * as dropIn from '@unitfield/views/compat'
import { MORE_UNITS } from '../../packages/views/dist/math/units/more-units.js'
import { snippetsOf } from '../types/snippets.js'
import { readingsOf } from './readings.js'
import { sheetsOf } from './sheets.js'
import { surface } from './surface.js'

const folder = join(import.meta.dirname, process.argv[2])
mkdirSync(folder)

function write(name, text) {
  mkdirSync(dirname(join(folder, name)), { recursive: true })
  writeFileSync(join(folder, name), text)
}
const writeJSON = (name, entries) => write(name, JSON.stringify(Object.fromEntries(entries), null, 2) + '\n')

function sizesOf(kind) {
  const [base] = kind.units
  const sizeOf = (unit) => [1, 7].map((value) => kind.convert(value, unit, base)).join(' ')
  return { id: kind.definition.id, base, sizes: Object.fromEntries(kind.units.map((id) => [id, sizeOf(id)])) }
}

function frameworkOf({ language, code }) {
  if (language === 'ts') return code.includes('@angular/core') ? 'angular' : 'core'
  return { vue: 'vue', svelte: 'svelte', tsx: 'react' }[language]
}

write(
  'README.md',
  readFileSync(join(import.meta.dirname, '98cc4bb/README.md'), 'utf8').replace('98cc4bb', basename(folder)),
)
write('readings.txt', (await readingsOf(library, languages, evaluate)).join('\n') + '\n')
write('sheets.txt', (await sheetsOf(Sheet)).join('\n') + '\n')
writeJSON('exports.json', Object.entries(surface()))
writeJSON(
  'units.json',
  Object.entries(library).flatMap(([name, kind]) => (kind.definition ? [[name, sizesOf(kind)]] : [])),
)
writeJSON(
  'math-units.json',
  Object.entries(MORE_UNITS).flatMap(([names, definition]) =>
    names.split(' ').map((name) => [name, definition]),
  ),
)
writeJSON(
  'drop-in-units.json',
  Object.entries(dropIn)
    .filter(([, Class]) => Class.prototype?.units.length)
    .map(([name, Class]) => [
      name,
      Object.fromEntries(Class.prototype.units.map((unit) => [unit, new Class(7, '', null, unit)._value])),
    ]),
)
for (const snippet of globSync(['README.md', 'docs/*.md', 'docs/widgets/*.md']).flatMap(snippetsOf))
  if (frameworkOf(snippet) && !snippet.browser)
    write(`programs/${frameworkOf(snippet)}/${snippet.name}`, snippet.code)
