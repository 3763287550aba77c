import { readFileSync } from 'node:fs'
import { join } from 'node:path'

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
