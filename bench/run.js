import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { Distance } from '@unitfield/views/purposes'
import { firstKeystroke, mounting } from './browser.js'
import { conversionSpeed, exactness, keystroke } from './conversion.js'
import { sink } from './measure.js'
import { longExpression, longSheet } from './sheet.js'
import { displayedNumbers, memory, systemToggle } from './views.js'

const ROWS = [
  conversionSpeed,
  exactness,
  keystroke,
  () => systemToggle(10_000),
  () => systemToggle(10_000, Distance, 'kilometre'),
  displayedNumbers,
  () => systemToggle(100_000),
  memory,
  mounting,
  () => firstKeystroke('en-US'),
  () => firstKeystroke('de-DE'),
  () => longSheet(2000),
  () => longSheet(20_000),
  longExpression,
]
const [row] = process.argv.slice(2)

if (row) {
  console.log(`| ${(await ROWS[row]()).join(' | ')} |`)
  if (!Number.isFinite(sink.total)) throw new Error('A contender returned something that is not a number.')
} else {
  console.log(
    `Node ${process.versions.node}, ${cpus()[0]?.model}\n\n| Work | Unitfield | Peer | Ratio |\n|---|---|---|---|`,
  )
  // Each row has its own process, so that it does not inherit another's heap.
  for (const index in ROWS)
    execFileSync(process.execPath, ['--expose-gc', import.meta.filename, index], { stdio: 'inherit' })
}
