import { globSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { wholeExamples } from '../../docs/.vitepress/examples.js'

const FIXTURES = join(import.meta.dirname, '../fixtures')

/** An Angular page is a default export that stands in `#app`. */
const asPage = (code) =>
  code.replace(/selector: '[\w-]+'/, "selector: '#app'").replace('export class', 'export default class')

/** Makes a page of each example in the manual, or with `false` only clears them away. */
export function writeManualPages(areWanted) {
  for (const file of globSync('*/pages/manual-*', { cwd: FIXTURES })) rmSync(join(FIXTURES, file))
  for (const { name, framework, language, code } of areWanted ? wholeExamples() : [])
    writeFileSync(
      join(FIXTURES, framework.toLowerCase(), 'pages', `manual-${name}.${language}`),
      asPage(code),
    )
}
