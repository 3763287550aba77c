// Rewrites words and other notations as the plain numbers and units that the grammar reads.
import type { Unit } from '../units/table.js'
import type { ParseContext } from './choose-unit.js'
import { findUnit } from './find-unit.js'

/** They say that an amount is rough, and leave it as it is. Examples: `about 170 cm`, `5 kg (approx.)`, `10 min or so` */
const ROUGHLY = String.raw`(?:about|ap+rox(?:imately)?|around|roughly|circa|ca|est(?:imated)?)`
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

/** A number, and all that follows it. */
const NUMBER_FIRST = /^[-+]?[\d.,/ ]*\d ?(.*)$/
/** A word, and a number that ends the text. A Latin one stands apart from it, or `M8` would be 8 metres. */
const UNIT_FIRST = /^(\D{0,20}?(?:[^\d ,.:a-z+-]|[a-z²³](?=[ .:]))(?:[23](?= ))?)[.:]? ?(-?\d[\d.,/ ]*)$/i
/** Before a number, these are English words or the labels of sides. */
const NOT_A_UNIT_FIRST = /^(?:a|at|min|[A-Z])$/
/** The first part of a mixed unit, with no unit. Examples: `5 ` in `5 9`, `5-` in `5-9` */
const BARE_PARTS = /^(-?\d+)[ -]+(?=\d[\d.,]*( \d+\/\d+)?$)/

/** Italians write `kg 1,5`, and Japanese cooks `大さじ2`. `week 3` and `mile 5` are no amounts. */
const mayComeFirst = ({ definition: { system } }: Unit, { table }: ParseContext): boolean =>
  system === 'metric' || (!system && !['time', 'angle', 'ratio'].includes(table.kindId))

function withUnitLast(text: string, setting: ParseContext): string {
  const [, spelling, number] = UNIT_FIRST.exec(text) ?? []
  const unit = spelling && !NOT_A_UNIT_FIRST.test(spelling) && findUnit(spelling, setting).unit
  return unit && mayComeFirst(unit, setting) ? `${number} ${spelling}` : text
}

function inFigures(text: string, setting: ParseContext): string {
  const { table, locale } = setting
  // A unit's name may hold one of the language's words, as the Arabic for "ounce" holds "and a half".
  const [, rest] = NUMBER_FIRST.exec(text) ?? []
  if (rest === '' || (rest && findUnit(rest, setting).unit)) return text
  const reworded = ENGLISH.reduce(
    (current, [pattern, plain]) => current.replace(pattern, plain as string),
    locale.reword?.(text) ?? text,
  )
  return locale.reorder?.(table, reworded) ?? reworded
}

export function inPlainNotation(normalised: string, setting: ParseContext): string {
  const { shorthand } = setting.table.definition
  const ids = setting.fieldUnits.map((unit) => unit.id)
  let plain = inFigures(normalised.replace(/ {2,}/g, ' '), setting).trim()
  if (ids.length > 1) plain = plain.replace(BARE_PARTS, `$1 ${ids[0]} `)
  return withUnitLast(shorthand?.(plain, ids) ?? plain, setting)
}
