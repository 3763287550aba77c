import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { chromium } from 'playwright-core'
import { findChromium } from '../e2e/support/browsers.js'
import { median } from './measure.js'

const CONTENDERS = ['unitfield', 'reka', 'bare']
const ROUNDS = 7
const FIELDS = 1000

/** The medians of what `measure` returns for each contender, on a cold page each time. */
async function onColdPages(measure) {
  const [{ text: script }] = buildSync({
    entryPoints: [join(import.meta.dirname, 'page.js')],
    bundle: true,
    minify: true,
    write: false,
    define: { 'process.env.NODE_ENV': '"production"' },
  }).outputFiles
  const browser = await chromium.launch(await findChromium())
  const results = CONTENDERS.map(() => [])
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, contender] of CONTENDERS.entries()) {
      const page = await browser.newPage()
      await page.addScriptTag({ content: script })
      results[index].push(await measure(page, contender))
      await page.close()
    }
  }
  await browser.close()
  return results.map((rounds) => rounds[0].map((_, figure) => median(rounds.map((round) => round[figure]))))
}

export async function mounting() {
  const [ours, reka, bare] = await onColdPages(async (page, contender) => {
    const session = await page.context().newCDPSession(page)
    async function heap() {
      await session.send('HeapProfiler.collectGarbage')
      return (await session.send('Runtime.getHeapUsage')).usedSize
    }
    const before = await heap()
    const time = await page.evaluate((args) => globalThis.mount(...args), [contender, FIELDS, 'en-US'])
    return [time, ((await heap()) - before) / FIELDS / 1000]
  })
  const write = ([time, size]) => `${time.toFixed(0)} ms, ${size.toFixed(1)} kB each`
  const ratio = `${(ours[0] / reka[0]).toFixed(2)}× Reka's time`
  return [`Mounting ${FIELDS} fields`, write(ours), `Reka ${write(reka)}; bare ${write(bare)}`, ratio]
}

export async function firstKeystroke(locale) {
  const [ours, reka, bare] = await onColdPages(async (page, contender) => [
    await page.evaluate((args) => globalThis.mount(...args), [contender, 1, locale]),
    await page.evaluate((text) => globalThis.type(text), contender === 'unitfield' ? '7 ft' : '7'),
  ])
  const write = ([mount, key]) => `${mount.toFixed(1)} + ${key.toFixed(1)} ms`
  return [
    `One field and its first edit, ${locale}`,
    write(ours),
    `Reka ${write(reka)}; bare ${write(bare)}`,
    '',
  ]
}
