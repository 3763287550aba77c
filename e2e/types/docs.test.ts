import { existsSync, globSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { codeFor } from '../../examples/src/shared/playground/code.js'
import { setUp } from '../../examples/src/shared/playground/setup.js'
import { typeErrors } from './check.js'
import { runWithResults } from './run.js'
import { excerptsOf, shortExamplesOf, snippetsOf } from './snippets.js'

const PAGES = globSync(['*.md', 'docs/*.md', 'docs/widgets/*.md', 'packages/*/README.md'])
const SNIPPETS = [...PAGES.flatMap(snippetsOf), ...PAGES.flatMap(shortExamplesOf)]
const EXTENSIONS = { vue: 'vue', svelte: 'svelte', angular: 'ts', react: 'tsx' }
const PICKS = [
  'flag=stepper',
  'kind=Pace&locale=de-DE&precision=Two decimals&flag=preview&flag=required&flag=readonly&flag=disabled',
]
/** What the demo's playground gives people to copy. */
const PLAYGROUND = Object.entries(EXTENSIONS).flatMap(([framework, language]) =>
  PICKS.map((picks, index) => ({
    name: `playground-${index}.${language}`,
    language,
    code: codeFor(framework, setUp(new URLSearchParams(picks))),
  })),
)
const isAngular = ({ code }) => code.includes('@angular/core')

describe.each([
  ['vue', 'vue', ({ language }) => language === 'vue'],
  ['svelte', 'svelte', ({ language }) => language === 'svelte'],
  ['angular', 'angular', (snippet) => snippet.language === 'ts' && isAngular(snippet)],
  ['react', 'react', ({ language }) => language === 'tsx'],
  ['core', 'react', (snippet) => snippet.language === 'ts' && !isAngular(snippet)],
])('%s code in the docs', (name, checker, belongs) => {
  const snippets = [...SNIPPETS, ...PLAYGROUND].filter(belongs)

  test('compiles', () => {
    expect(snippets).not.toEqual([])
    const { errors } = typeErrors(
      checker,
      `docs-${name}`,
      Object.fromEntries(snippets.map(({ name, code }) => [name, code])),
    )
    expect(errors).toEqual([])
  })

  if (name !== 'core') return
  test.each(snippets.filter(({ browser }) => !browser))(
    '$name gives the results that it shows',
    ({ name, code }) => runWithResults(name, code),
  )
})

test.each(PAGES.flatMap(excerptsOf))('$page quotes $source as it is', ({ source, code }) => {
  // Formatting differs with depth, and a page gives its input a `title` to make it render again.
  const bare = (text) => text.replace(/:?title=\S+|[\s,;]/g, '')
  expect(bare(readFileSync(source, 'utf8'))).toContain(bare(code))
})

test.each(PAGES)('%s links only to files that exist', (page) => {
  const targets = [...readFileSync(page, 'utf8').matchAll(/(?:\]\(|src=")([\w./-]+\.\w+|LICENSE)[#)"]/g)].map(
    ([, target]) => join(dirname(page), target),
  )
  expect(targets.filter((target) => !existsSync(target))).toEqual([])
})
