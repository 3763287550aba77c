// Projects outside the checkout, which install the packages as a user would.
import { execSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { PACKAGES, ROOT } from '../../scripts/packages.js'

export const scratch = mkdtempSync(join(tmpdir(), 'unitfield-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

// What pnpm tells its own scripts would mislead the package managers under test.
const FROM_PNPM =
  /^(NODE_PATH|npm_(config_user_agent|execpath|command|lifecycle|package)|pnpm_(package|script))/i

export const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !FROM_PNPM.test(name))),
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
}

export function run(command, cwd, moreEnv) {
  try {
    return execSync(command, {
      cwd,
      env: { ...env, ...moreEnv },
      encoding: 'utf8',
      maxBuffer: 1e8,
      stdio: 'pipe',
    })
  } catch (error) {
    // eslint-disable-next-line preserve-caught-error -- It would print the output a second time.
    throw new Error(`${command} failed in ${cwd}\n${error.stdout}\n${error.stderr}`)
  }
}

export function write(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  return folder
}

const tarball = (id) =>
  JSON.stringify(join(ROOT, 'packs', `unitfield-${id}-${PACKAGES.find((own) => own.id === id).version}.tgz`))

/** The command that installs the core and an adapter from the packs. */
export const installCommand = (framework) =>
  `npm install --no-audit --no-fund ${tarball('views')} ${tarball(framework)}`
