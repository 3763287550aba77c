import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'

const FORGED_REQUESTS = `
import { Length } from './packages/views/dist/index.js'
import { readQuantity } from './packages/views/dist/schema/index.js'

const letter = (count) => String.fromCharCode(65 + (count % 26))
function send(from, to) {
  for (let count = from; count < to; count++) {
    const locale = ['de', 'fr', 'es'][count % 3] + '-' + letter(count) + letter(Math.floor(count / 26))
    const form = new URLSearchParams({ uf_text_a: '5 Meter', uf_shown_a: 'metre|' + locale + '|' + 'x'.repeat(20000) })
    readQuantity(form, 'a', Length)
  }
  gc()
  return process.memoryUsage().heapUsed
}
const before = send(0, 150)
console.log(send(150, 676) - before)
`

test('forged locales do not fill the heap', () => {
  const growth = execFileSync(process.execPath, ['--expose-gc', '--input-type=module', '-e', FORGED_REQUESTS])
  expect(Number(growth)).toBeLessThan(2e6)
})
