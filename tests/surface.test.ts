import { globSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { entryPoints } from '../scripts/api-report.js'
import { GENERATED } from '../scripts/generated-files.js'
import { PACKAGES } from '../scripts/packages.js'

test.each(Object.keys(GENERATED))('%s is up to date (run `pnpm generate`)', (path) => {
  expect(readFileSync(path, 'utf8')).toBe(GENERATED[path]())
})

test('every export for applications has a doc comment with an example', () => {
  const bare = entryPoints()
    .filter(({ name }) => !/\/(adapter|internal)/.test(name))
    .flatMap((entry) =>
      entry.exports
        .filter(({ statements }) => !statements.some((node) => node.getFullText().includes('@example')))
        .map(({ name }) => `${entry.name} ${name}`),
    )
  expect(bare).toEqual([])
})

test('no public type is `any`', () => {
  // Angular's and Svelte's compilers write it into declarations of their own.
  const lines = readFileSync('tests/api-report.md', 'utf8')
    .split('\n')
    .filter((line) => /\bany\b/.test(line) && !/ɵ|\$\$/.test(line))
  expect(lines).toEqual([])
})

test('the root package, which npm installs from git, exports every entry point', () => {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
  const expected = PACKAGES.flatMap((own) =>
    Object.entries(own.exports)
      .filter(([path]) => path !== './package.json')
      .map(([path, target]) => [
        own.id === 'views' ? path : `./${own.id}${path.slice(1)}`,
        `./packages/${own.id}${(target.default ?? target).slice(1)}`,
      ]),
  )
  expect(
    Object.fromEntries(Object.entries(exports).map(([path, target]) => [path, target.default ?? target])),
  ).toEqual(Object.fromEntries(expected))
})

test('the lockfile names no registry', () => {
  expect(readFileSync('pnpm-lock.yaml', 'utf8')).not.toMatch(/tarball:/)
})

test.each(['views', 'vue', 'react', 'angular'])('each file of %s has a map that holds its source', (id) => {
  const files = globSync(`packages/${id}/dist/**/*.js`)
  expect(files).not.toEqual([])
  for (const file of files) {
    const { sources, sourcesContent } = JSON.parse(readFileSync(`${file}.map`, 'utf8'))
    expect(sourcesContent, file).toContain(readFileSync(join(dirname(file), sources[0]), 'utf8'))
  }
})
