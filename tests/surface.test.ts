import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { surface } from '../e2e/release/surface.js'
import { INTERNAL_NAMES } from '../packages/views/scripts/internal-names.js'
import { entryPoints } from '../scripts/api-report.js'
import { GENERATED } from '../scripts/generated-files.js'
import { PACKAGES } from '../scripts/packages.js'

test.each(Object.keys(GENERATED))('%s is up to date (run `pnpm generate`)', (path) => {
  expect(readFileSync(path, 'utf8')).toBe(GENERATED[path]())
})

test('every export for applications has a doc comment with an example', () => {
  const bare = entryPoints()
    .filter(({ name }) => !name.includes('/adapter'))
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

test('no property that the build shortens is public', () => {
  // The adapters' entry hands out the controller, of which they use only `act`, `store` and `update`.
  const forApplications = entryPoints().filter(({ name }) => !name.includes('/adapter'))
  const members = Object.entries(surface())
    .filter(([entry]) => forApplications.some(({ name }) => name === entry) && !entry.includes('/angular'))
    .flatMap(([, exports]) => Object.values(exports).flatMap((names) => names.split(' ')))
  expect(INTERNAL_NAMES.filter((name) => members.includes(name))).toEqual([])
})
