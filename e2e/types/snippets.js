import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { blocksOf } from '../../docs/.vitepress/examples.js'

/** The fenced code of a Markdown file, given by its path from the repository's root. */
export const snippetsOf = (path) =>
  [
    ...readFileSync(join(import.meta.dirname, '../..', path), 'utf8').matchAll(
      /^```(\w+)(?: \[\w+\])?( browser)?\n(.*?)^```/gms,
    ),
  ].map(([, language, browser, code], index) => ({
    name: `${path.replace(/\W/g, '-')}-${index}.${language}`,
    language,
    browser: !!browser,
    code,
  }))

/** The fenced code that is marked `from=PATH`, as an excerpt of a file that is tested. */
export const excerptsOf = (path) =>
  [
    ...readFileSync(join(import.meta.dirname, '../..', path), 'utf8').matchAll(
      /```\w+(?: \[\w+\])? from=(\S+)\n(.*?)```/gs,
    ),
  ].map(([, source, code]) => ({ page: path, source, code }))

const SAVE = 'declare const save: (value: unknown) => void\n'

/** An Angular template sees only its class, so that gets the kinds that the markup names. */
const missingKinds = (whole, markup) =>
  [...new Set(markup.match(/(?<=\[kind\]=")\w+/g))]
    .map((kind) => `  readonly ${kind} = ${kind}\n`)
    .filter((member) => !whole.includes(member))
    .join('')

/** Each puts markup into a whole example, which also gets a function `save`. */
const SCAFFOLDS = {
  Vue: (whole, markup) =>
    whole.replace('</script>', `${SAVE}$&`).replace('<template>\n', (tag) => tag + markup),
  Svelte: (whole, markup) =>
    whole.replace('</script>', 'const save = (value: unknown) => value\n$&') + markup,
  Angular: (whole, markup) =>
    whole
      .replace('template: `', (start) => start + markup)
      .replace(/export class .*\n/, `$&  save(value: unknown) {}\n${missingKinds(whole, markup)}`),
  React: (whole, markup) => SAVE + whole.replace(/^ {2}return /m, (end) => `  void (<>${markup}</>)\n${end}`),
}

/** A page's blocks that are marked `short`, inside its whole example, whose names they use. One for each framework. */
export function shortExamplesOf(path) {
  const blocks = blocksOf(readFileSync(join(import.meta.dirname, '../..', path), 'utf8'))
  return Object.entries(SCAFFOLDS).flatMap(([framework, scaffold]) => {
    const own = blocks.filter((block) => block.framework === framework)
    const markup = own.flatMap(({ isShort, code }) => (isShort ? code : [])).join('')
    if (!markup) return []
    const { language, code: whole } = own.find(({ isWhole }) => isWhole)
    const code = scaffold(whole, markup)
    if (!code.includes(markup))
      throw new Error(`The ${framework} example of ${path} has no place for short ones.`)
    return { name: `${path.replace(/\W/g, '-')}-short.${language}`, language, code }
  })
}
