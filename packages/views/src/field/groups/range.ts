import { explain, refuse } from '../../text/errors.js'
import { localeOf, type LanguagePack } from '../../text/language.js'
import { amountIn } from '../../units/convert.js'
import { mistake } from '../../units/mistake.js'
import { isReciprocal, smallest, type Table, type Unit } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import { sameAmount } from '../amounts.js'
import type { Amounts, Order } from '../control.js'
import { amountError } from '../limits.js'
import type { GroupSettings, Shape } from './types.js'

/** The dash of `-10 -5` may be a minus, so one with a space before it needs one after it too. */
const MARKS = String.raw`(?<=\S)[-‐‑−－]|(?<=\s)[-‐‑−－](?=\s)|[–—~～〜…\t]|(?<!\.)\.{2,3}(?!\.)`
/** Within a word of an alphabet, the letters of "to" are only letters. */
const NOT_INSIDE_A_WORD = String.raw`(?<![\p{Ll}\p{Lu}](?=[\p{Ll}\p{Lu}]))`
const BEFORE_A_NUMBER = String.raw`(?=\s*[-+−.,]?\p{N})`
const PATTERN_SYNTAX = /[.*+?^${}()|[\]\\]/g
/** Text with more is no range, and each costs two readings. */
const MOST_CUTS = 6

/** What stands between two ends: a mark, or a language's word for "to". */
function betweenEnds(packs: readonly (LanguagePack & { readonly rangeWords?: readonly string[] })[]): RegExp {
  const words = ['to', ...packs.flatMap((pack) => pack.rangeWords ?? [])]
  const anyWord = words.map((word) => word.replace(PATTERN_SYNTAX, '\\$&')).join('|')
  return new RegExp(`(?:${MARKS}|${NOT_INSIDE_A_WORD}(?:${anyWord}))${BEFORE_A_NUMBER}`, 'giu')
}

function cuts(text: string, { languages = [] }: GroupSettings): string[][] {
  const trimmed = text.trim()
  const found = [...trimmed.matchAll(betweenEnds(languages))].filter(({ index }) =>
    /\p{N}/u.test(trimmed.slice(0, index)),
  )
  return found.length > MOST_CUTS
    ? []
    : found.map(({ 0: mark, index }) => [trimmed.slice(0, index), trimmed.slice(index + mark.length)])
}

const isReversed = (from: Unit, to: Unit): boolean => isReciprocal(from) !== isReciprocal(to)

function isCrossed(table: Table, [low, high]: Amounts, unit: Unit): boolean {
  const numberOf = (end: Quantity): number => amountIn(table, end, unit) ?? Infinity
  return !!low && !!high && !sameAmount(table, low, high) && numberOf(low) > numberOf(high)
}

/** No litres per 100 km is endless miles per gallon, which is an open end. */
function align(table: Table, end: Quantity | null, unit: Unit): Quantity | null {
  if (!end || !isReversed(table.unit(end.unit), unit)) return end
  const value = amountIn(table, end, unit)
  return value === null ? null : { value, unit: unit.id }
}

export const ASCENDING: Order = {
  isCrossed,
  isReversed,
  align,
  arrange: (table, ends, unit) => (isReversed(table.unit(ends[0]!.unit), unit) ? ends.toReversed() : ends),
  direction: ({ table, unit }) => smallest(table.parts(unit)),
  error(ends, blamed, unit, { table, unit: shown, settings }) {
    if (!isCrossed(table, ends, unit)) return null
    const other = align(table, ends[1 - blamed]!, unit)
    const limits = blamed === 0 ? { min: null, max: other } : { min: other, max: null }
    return (
      amountError(table, ends[blamed]!, shown, { ...settings, ...limits }) ??
      explain(refuse('out-of-range', 0, 0), '', settings)
    )
  },
}

/** Two ends, either of which may be open. */
export const RANGE: Shape = {
  size: (inModel) => (inModel > 2 ? mistake('[low, high]', `${inModel} amounts`) : 2),
  cuts,
  order: ASCENDING,
  names(settings) {
    const { minimum = 'Minimum', maximum = 'Maximum' } = localeOf(settings).sentences ?? {}
    return [minimum, maximum]
  },
}
