// The manual's examples with a tab for each framework. The Markdown is their only source.
import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export const DOCS = join(import.meta.dirname, '..')

const BLOCK = /^```(\w+) \[(Vue|Svelte|Angular|React)\]([^\n]*)\n(.*?)^```\n/gms
/** Labelled blocks in a row. */
export const TABS = /^(?:```\w+ \[(?:Vue|Svelte|Angular|React)\][^\n]*\n(?:(?!```)[^\n]*\n)*```\n\n?)+/gm

export const blocksOf = (tabs) =>
  [...tabs.matchAll(BLOCK)].map(([, language, framework, more, code]) => ({
    language,
    framework,
    code,
    isShort: more.includes('short'),
    isWhole: !/from=|short/.test(more),
  }))

/** Example: `widgets-quantity-input` */
export const nameOf = (page) => page.replace(/\.md$/, '').replace(/\W/g, '-')

/** Each page's whole example, as a block for each framework. */
export const wholeExamples = () =>
  globSync(['*.md', 'widgets/*.md'], { cwd: DOCS }).flatMap((page) =>
    blocksOf(readFileSync(join(DOCS, page), 'utf8'))
      .filter(({ isWhole }) => isWhole)
      .map((block) => ({ ...block, name: nameOf(page) })),
  )
