// Rewrites words and other notations as the plain numbers and units that the grammar reads.
import type { Unit } from '../units/table.js'
import type { ParseContext } from './choose-unit.js'
import { findUnit } from './find-unit.js'

/**
 * Words that mark an amount as approximate. The parser drops them. Examples: `about 170 cm`, `5 kg (approx.)`,
 * `10 min or so`
 */
const ROUGHLY = String.raw`(?:about|ap+rox(?:imately)?|around|roughly|circa|ca|est(?:imated)?)`
/** Examples: `about ` in `about 170 cm`, `~` in `5 kg (~11 lb)` */
const ROUGH_BEFORE = new RegExp(
  String.raw`(?<=^|[(=/] ?)(?:${ROUGHLY}(?!\p{L})[.:]? ?|[~≈∼～] ?)(?=[-+.\d]|half)`,
  'giu',
)
/** Straight after a number, `ca` is the centiare. */
const ROUGH_AFTER = new RegExp(
  String.raw`(?:,? (?!(?<=\d )ca\b)\(?(?:${ROUGHLY}|or so)\.?\)?| ?\(?\?\)?)$`,
  'i',
)

const ENGLISH: readonly (readonly [RegExp, string | ((...groups: string[]) => string)])[] = [
  // The estimated sign on a package. Example: `500 g ℮`
  [/ ?℮/, ''],
  [ROUGH_BEFORE, ''],
  [ROUGH_AFTER, ''],
  // Examples: `minus 5`, `half an hour`, `2 and a half hours`, `2 hours and a half`, `1 and 3/4 inches`
  [/^(?:minus|negative) /i, '-'],
  [/^(?:a )?half (?:an? )?(?=\D+$)/i, '1/2 '],
  [/^(?:a )?quarter (?:of )?(?:an? )?(?=\D+$)/i, '1/4 '],
  [/^(?:an?|one) (?=\p{L}{3}\D*$)/iu, '1 '],
  [/^(-?\d+)( \D{1,30}?)? and (?:a|one) half(\D*)$/i, '$1 1/2$2$3'],
  [/(?<=(?:^|[ (])-?\d{1,15}) ?(?:and|&) ?(?=\d{1,3}\/\d)/gi, ' '],
  // Examples: `1/2 an hour`, `3/4 of a cup`
  [/(?<=\d\/\d{1,2}) (?:of an?|of|an?) (?=\p{L})/iu, ' '],
  // Example: `1.2×10³`
  [/(?<=[×x*] ?10)[⁻⁰¹²³⁴-⁹]+/, (power) => '^' + power.normalize('NFKC').replace('−', '-')],
  // Examples: `×10^3`, ` x 10^-3`
  [/ ?[×x*] ?10\^(?=[+-]?\d)/, 'e'],
]

/** A leading number. It captures the rest of the text. Example: `kg` in `1,5 kg` */
const NUMBER_FIRST = /^[-+]?[\d.,/ ]*\d ?(.*)$/
/**
 * A unit followed by a number. A Latin word needs a separator, or `M8` would be 8 metres. Examples: `kg 1,5`, `大さじ2`
 */
const UNIT_FIRST = /^(\D{0,20}?(?:[^\d ,.:a-z+-]|[a-z²³](?=[ .:]))(?:[23](?= ))?)[.:]? ?(-?\d[\d.,/ ]*)$/i
/** Before a number, these are English words or the labels of sides. */
const NOT_A_UNIT_FIRST = /^(?:a|at|min|[A-Z])$/
/** The first part of a mixed unit, with no unit. Examples: `5 ` in `5 9`, `5-` in `5-9` */
const BARE_PARTS = /^(-?\d+)[ -]+(?=\d[\d.,]*( \d+\/\d+)?$)/

/** Whether the unit may precede its number, as in Italian `kg 1,5`. `week 3` and `mile 5` are not amounts. */
const mayComeFirst = ({ definition: { system } }: Unit, { table }: ParseContext): boolean =>
  system === 'metric' || (!system && !['time', 'angle', 'ratio'].includes(table.kindId))

function withUnitLast(text: string, context: ParseContext): string {
  const [, spelling, number] = UNIT_FIRST.exec(text) ?? []
  const unit = spelling && !NOT_A_UNIT_FIRST.test(spelling) && findUnit(spelling, context).unit
  return unit && mayComeFirst(unit, context) ? `${number} ${spelling}` : text
}

function wordsToDigits(text: string, context: ParseContext): string {
  const { table, locale } = context
  // Do not reword a valid unit name: the Arabic for "ounce" contains the word for "and a half".
  const [, rest] = NUMBER_FIRST.exec(text) ?? []
  if (rest === '' || (rest && findUnit(rest, context).unit)) return text
  const reworded = ENGLISH.reduce(
    (current, [pattern, plain]) => current.replace(pattern, plain as string),
    locale.reword?.(text) ?? text,
  )
  return locale.reorder?.(table, reworded) ?? reworded
}

export function inPlainNotation(normalised: string, context: ParseContext): string {
  const { shorthand } = context.table.definition
  const ids = context.fieldUnits.map((unit) => unit.id)
  let plain = wordsToDigits(normalised.replace(/ {2,}/g, ' '), context).trim()
  if (ids.length > 1) plain = plain.replace(BARE_PARTS, `$1 ${ids[0]} `)
  return withUnitLast(shorthand?.(plain, ids) ?? plain, context)
}
