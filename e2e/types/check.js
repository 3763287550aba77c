import { spawnSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'

const E2E = join(import.meta.dirname, '..')

const CHECKERS = {
  vue: 'vue-tsc -p .',
  svelte: 'svelte-check --tsconfig tsconfig.json --output machine',
  angular: 'ngc -p tsconfig.json --noEmit',
  react: 'tsc -p .',
}

const TSCONFIG = {
  extends: '../../../tsconfig.base.json',
  compilerOptions: {
    module: 'preserve',
    moduleResolution: 'bundler',
    jsx: 'react-jsx',
    noEmit: true,
    declaration: false,
    types: ['vite/client'],
  },
  angularCompilerOptions: { strictTemplates: true },
}

/** Writes files into a project of their own, runs a framework's type checker on it, and returns its errors. */
export function typeErrors(framework, project, files) {
  const cwd = join(E2E, '.generated', project)
  rmSync(cwd, { recursive: true, force: true })
  mkdirSync(cwd, { recursive: true })
  const tsconfig = JSON.stringify({ ...TSCONFIG, include: Object.keys(files) })
  for (const [name, text] of Object.entries({ ...files, 'tsconfig.json': tsconfig }))
    writeFileSync(join(cwd, name), text)

  const bin = join(E2E, framework === 'react' ? '..' : '.', 'node_modules/.bin/')
  const { stdout, stderr, status } = spawnSync(bin + CHECKERS[framework], {
    cwd,
    shell: true,
    encoding: 'utf8',
  })
  const output = stripVTControlCharacters(stdout + stderr)
  // An error goes on in indented lines. Angular's compiler then quotes the source after a blank line.
  const errors = [
    ...output.matchAll(/^(?:\d+ ERROR ")?([\w.-]+)(?:\(|:|" )(\d+)[,:](\d+).*(?:\n +\S.*)*/gm),
  ].map(([message, file, line, column]) => ({ file, line: +line, column: +column, message }))
  if (status && !errors.length) throw new Error(output)
  return { errors, cwd }
}
