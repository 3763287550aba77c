// Does in `dist` what an application's bundler cannot or will not, so that the source can give everything a long name.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import { minify_sync as minify } from 'terser'
import { INTERNAL_NAMES } from './internal-names.js'

const DIST = join(import.meta.dirname, '../dist')
const mangleProps = new RegExp(`^(${INTERNAL_NAMES.join('|')})$`)
/** Commonest first, as they compress best. */
const LETTERS = [...'etnrioasuclmdpfhgybvxwkSTUMPCEIANRLFDOBqjzHWVYGKQJXZ$_']
const mangleCache = Object.fromEntries(
  INTERNAL_NAMES.map((name, index) => [name, LETTERS[index] ?? `t${LETTERS[index - LETTERS.length]}`]),
)

/** A bundler cannot know which properties are private. */
const shortenProperties = (code) => transformSync(code, { mangleProps, mangleCache, charset: 'utf8' }).code

/** Example: `const SIGN = /^[+-]/;` */
const NAMED_PATTERN = /^const ([A-Z_]+) = (\/.+\/[a-z]*);\n/gm

/** A minifier leaves a pattern where it is, in case its `lastIndex` carries over from call to call. None of ours does. */
function inlinePatterns(code) {
  for (const [declaration, name, pattern] of code.matchAll(NAMED_PATTERN)) {
    const rest = code.replace(declaration, '')
    const uses = rest.match(new RegExp(`\\b${name}\\b`, 'g'))
    const isExported = new RegExp(`^export \\{[^}]*\\b${name}\\b`, 'm').test(rest)
    if (uses?.length === 1 && !isExported) code = rest.replace(new RegExp(`\\b${name}\\b`), () => pattern)
  }
  return code
}

/** Folds constants and variables that are used once. Functions keep their names, for stack traces. */
const fold = (code) =>
  minify(code, {
    module: true,
    ecma: 2022,
    mangle: false,
    compress: {
      passes: 3,
      inline: 1,
      reduce_funcs: false,
      sequences: false,
      join_vars: false,
      booleans: false,
      comparisons: false,
      lhs_constants: false,
    },
    format: { beautify: true, indent_level: 2, preserve_annotations: true },
  }).code

for (const name of readdirSync(DIST, { recursive: true }).filter((file) => file.endsWith('.js'))) {
  const file = join(DIST, name)
  writeFileSync(file, fold(inlinePatterns(shortenProperties(readFileSync(file, 'utf8')))))
}
