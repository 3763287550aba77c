import type { LanguagePack } from '../../text/language.js'
import type { FieldContext } from '../core/input-format.js'
import type { Split } from '../group/types.js'

/** The parts of a language pack that a range needs. */
interface RangeWords extends LanguagePack {
  readonly rangeWords?: readonly string[]
  readonly words?: { readonly from?: readonly string[]; readonly upTo?: readonly string[] }
}

/** What separates two ends. A dash after a space needs a space after it too, as in `-10 -5` it may be a minus. */
const MARKS = String.raw`(?<=\S)[-‐‑−－]|(?<=\s)[-‐‑−－](?=\s)|[–—~～〜…\t]|(?<!\.)\.{2,3}(?!\.)`
/** Keeps a word such as "to" from matching inside a longer word. */
const NOT_INSIDE_A_WORD = String.raw`(?<![\p{Ll}\p{Lu}](?=[\p{Ll}\p{Lu}]))`
const BEFORE_A_NUMBER = String.raw`(?=\s*[-+−.,]?\p{N})`
const PATTERN_SYNTAX = /[.*+?^${}()|[\]\\]/g
/** Text with more separators is not a range. The limit also bounds the work, as each split is parsed twice. */
const MAX_SPLITS = 6

/** The words that mark a lone low end or high end, before its number or after its unit. */
const ONE_END = {
  from: {
    before: ['from', 'at least', 'over', 'above', 'more than', 'min', 'min.', 'minimum', '≥', '⩾', '>=', '>'],
    after: ['+', 'or more', 'and up', 'and over', 'and above', 'or over', 'minimum'],
  },
  upTo: {
    before: [
      'up to',
      'no more than',
      'at most',
      'under',
      'below',
      'less than',
      'max',
      'max.',
      'maximum',
      '≤',
      '⩽',
      '<=',
      '<',
    ],
    after: ['or less', 'and under', 'and below', 'or under', 'max', 'max.', 'maximum'],
  },
}
/** A plus between a number and its unit. Example: `70+ kg` */
const PLUS_BEFORE_UNIT = /(?<=\p{N})\+(?=\s?\p{L}\D*$)/u
/** Example: `between 5 and 10` */
const BETWEEN = /^between\s(.*\S)\sand\s(.+)$/i
/** In scripts with no capitals, a word may follow its amount, as `以上` does. */
const MAY_FOLLOW = /^\p{Lo}/u

const anyOf = (words: readonly string[]): string =>
  `(?:${words.map((word) => word.replace(PATTERN_SYNTAX, '\\$&').replaceAll("'", "['’]")).join('|')})`

/** The text without the words that mark it as one end, if it has them. */
function withoutEndWords(
  text: string,
  end: keyof typeof ONE_END,
  packs: readonly RangeWords[],
): string | undefined {
  const local = packs.flatMap((pack) => pack.words?.[end] ?? [])
  const before = anyOf([...ONE_END[end].before, ...local])
  const after = anyOf([...ONE_END[end].after, ...local.filter((word) => MAY_FOLLOW.test(word))])
  const marked = new RegExp(
    String.raw`^${before}:?${BEFORE_A_NUMBER}|(?<=\S)\s?${NOT_INSIDE_A_WORD}${after}$`,
    'iu',
  )
  const rest = text.replace(marked, '')
  const plain = end === 'from' && rest === text ? text.replace(PLUS_BEFORE_UNIT, '') : rest
  return plain !== text && /\p{N}/u.test(plain) ? plain.trim() : undefined
}

function splitsAtMarks(text: string, packs: readonly RangeWords[]): Split[] {
  const words = anyOf(['to', ...packs.flatMap((pack) => pack.rangeWords ?? [])])
  const between = new RegExp(`(?:${MARKS}|${NOT_INSIDE_A_WORD}${words})${BEFORE_A_NUMBER}`, 'giu')
  const firstDigit = text.search(/\p{N}/u)
  const found = [...text.matchAll(between)].filter(({ index }) => firstDigit >= 0 && index > firstDigit)
  return found.length > MAX_SPLITS
    ? []
    : found.map(({ 0: mark, index }) => ({ texts: [text.slice(0, index), text.slice(index + mark.length)] }))
}

/** Every way to split a text into two ends. */
export function rangeSplits(typed: string, { settings }: FieldContext): Split[] {
  const text = typed.trim()
  const packs: readonly RangeWords[] = settings.languages ?? []
  const between = BETWEEN.exec(text)
  if (between) return [{ texts: between.slice(1) }]
  const low = withoutEndWords(text, 'from', packs)
  const high = low === undefined ? withoutEndWords(text, 'upTo', packs) : undefined
  const splits = splitsAtMarks(low ?? text, packs)
  if (high !== undefined) return [{ texts: [high], order: [null, 0] }]
  if (low === undefined) return splits
  // `from 5 to 10` has both ends. `5-10+` has no clear high end, so it is parsed as one low end and refused.
  return splits.length > 0 && text.endsWith(low) ? splits : [{ texts: [low], order: [0, null] }]
}
