// Runs the named scripts, two at a time where they are joined by a plus. It prints a line for each, and all of a failure.
import { exec } from 'node:child_process'
import { stripVTControlCharacters } from 'node:util'

/** The totals of Vitest and Playwright. A flaky test is one that passed only when it was tried again. */
const TOTALS = /^ *(Tests .*|\d+ (passed|skipped|flaky).*)$/gm

function run(script) {
  const start = Date.now()
  return new Promise((resolve) =>
    exec(`pnpm run ${script}`, { maxBuffer: 1e8 }, (error, stdout, stderr) => {
      const totals = stripVTControlCharacters(stdout).match(TOTALS) ?? []
      console.log(`${error ? 'FAILED' : 'ok'} ${script}, ${Math.round((Date.now() - start) / 1000)} s`)
      if (error || totals.length > 0) console.log(error ? stdout + stderr : totals.join('\n'))
      resolve(!error)
    }),
  )
}

for (const stage of process.argv.slice(2)) {
  const passed = await Promise.all(stage.split('+').map(run))
  if (passed.includes(false)) process.exit(1)
}
