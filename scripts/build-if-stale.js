// A package's `prepare`, which an install, a pack and a build all run. It builds only if a source has changed since.
import { execSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './packages.js'

const STAMP = 'node_modules/.cache/built-from'

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .sort()
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile())

function hashOf(files) {
  const hash = createHash('sha256')
  for (const file of files) hash.update(file).update(readFileSync(file))
  return hash.digest('hex')
}

const sources = [
  ...['pnpm-lock.yaml', 'tsconfig.base.json'].map((name) => join(ROOT, name)),
  'package.json',
  'tsconfig.json',
  ...filesIn('src'),
  ...filesIn(join(ROOT, 'packages/views/src')),
]
const stamp = () => hashOf([...sources, ...filesIn('dist')])

if (!existsSync('dist') || !existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== stamp()) {
  // The compilers leave the output of a file that has been removed.
  rmSync('dist', { recursive: true, force: true })
  execSync(JSON.parse(readFileSync('package.json', 'utf8')).scripts.build, { stdio: 'inherit' })
  mkdirSync(join(STAMP, '..'), { recursive: true })
  writeFileSync(STAMP, stamp())
}
