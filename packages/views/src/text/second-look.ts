import { refuse, type Refusal } from './errors.js'
import { nameOf, pluralOf } from './names.js'
import { readNormalised, type Amount } from './first-look.js'
import { matchAt } from './read-number.js'
import type { Setting } from './choose-unit.js'
import { readSaidTwice } from './said-twice.js'
import { keyOf } from './spelling.js'

// What is tried once text has been refused. It can only turn a refusal into a reading or a better message.

/** Cyrillic and Greek letters, and the Latin ones that they look like. Greek Μ is left out: it is also a capital µ. */
const FOREIGN = 'АВСЕНКМОРТХасекмортхΑΒΕΖΗΚΝΟΡΤο'
const LATIN = 'ABCEHKMOPTXacekmoptxABEZHKNOPTo'
/** A word with Latin letters or a degree sign in it. A wholly foreign one is a word of its language. */
const PARTLY_LATIN = /\S*[a-z°]\S*/gi

/** Other ways to write a number or a unit, and the usual ones. */
const RESPELLINGS: readonly (readonly [RegExp, (...groups: string[]) => string])[] = [
  // The estimated sign on a package. Example: `500 g ℮`
  [/℮/, () => ''],
  // Examples: `minus 5`, `half an hour`, `2 and a half hours`, `2 hours and a half`
  [/^(?:minus|negative) /i, () => '-'],
  [/^half (?:an? )?(?=\D+$)/i, () => '1/2 '],
  [
    /^(-?\d+)( \D+?)? and (?:a|one) half(\D*)$/i,
    (_, whole, before = '', after) => `${whole} 1/2${before}${after}`,
  ],
  // Example: `°С` with a Cyrillic С
  [PARTLY_LATIN, (word) => [...word].map((letter) => LATIN[FOREIGN.indexOf(letter)] ?? letter).join('')],
  // Example: `1.2×10³`
  [/(?<=[×x*] ?10)[⁻⁰¹²³⁴-⁹]+/, (power) => '^' + power.normalize('NFKC')],
  // Examples: `m s-1`, `kg·m⁻³`
  [
    /(?<=\p{L})[ .·⋅](\p{L}+)\^?[-−⁻]([1-3¹²³])$/u,
    (_, unit, power) => `/${unit}${/[1¹]/.test(power!) ? '' : power}`,
  ],
  // Examples: `sq yds`, `kgs/hr`, `L/sec`
  [/\b(yd|lb|kg|km|gal|mtr)s\b/gi, (_, unit) => unit!],
  [
    /(?<=\/ ?)(?:(h)(?:ou)?r|(s)ec(?:ond)?|(min)ute|(d)ay)s?$/i,
    (_, hour, second, minute, day) => hour ?? second ?? minute ?? day!,
  ],
]

function readRespelt(typed: string, setting: Setting): Amount | undefined {
  const respelt = RESPELLINGS.reduce(
    (text, [pattern, usual]) => text.replace(pattern, usual),
    setting.locale.reword?.(typed.trim()) ?? typed.trim(),
  )
  const read = respelt === typed ? undefined : readNormalised(respelt, setting)
  if (read?.ok && read.quantity) return read
}

/** Whether two words are the same but for a letter or two: each loses at most one. */
function isNear(a: string, b: string): boolean {
  const shortened = (word: string): string[] => [
    word,
    ...[...word].map((_, at) => word.slice(0, at) + word.slice(at + 1)),
  ]
  return Math.abs(a.length - b.length) < 2 && shortened(a).some((word) => shortened(b).includes(word))
}

/** A letter more or less in a symbol makes another unit, so only names are corrected. */
const SHORTEST_TO_CORRECT = 4
/** Names that are a letter apart, and of another size. Examples: `decametre` and `decimetre`, `bar` and `bara`, `m2` and `m3` */
const OF_ANOTHER_SIZE = /^(de[ck][ai])?.*?((?<=bar)[ag]|\d*)$/s

function nearestUnit(spelling: string, { table }: Setting): string | undefined {
  const simple = (text: string): string => keyOf(text).toLowerCase()
  const typed = simple(spelling)
  const [, start = typed[0]!, ending = ''] = OF_ANOTHER_SIZE.exec(typed)!
  const isSlipFor = (name: string): boolean =>
    name.length >= SHORTEST_TO_CORRECT &&
    isNear(typed, simple(name)) &&
    simple(name).startsWith(start) &&
    simple(name).endsWith(ending)
  const near = table.units.flatMap((unit) => [nameOf(unit), pluralOf(unit)].find(isSlipFor) ?? [])
  return typed.length >= SHORTEST_TO_CORRECT && new Set(near).size === 1 ? near[0] : undefined
}

/** The rest of a unit that has digits in it. Example: `100km` in `kWh/100km` */
const REST_OF_UNIT = /(?<=\/)\d+ ?\p{L}*|\d*/uy

function explainUnknownUnit(typed: string, { start, end }: Refusal, setting: Setting): Refusal {
  const wholeEnd = end + matchAt(REST_OF_UNIT, typed, end)![0].length
  const nearest = nearestUnit(typed.slice(start, wholeEnd), setting)
  return refuse('unknown-unit', start, wholeEnd, nearest ? [`${nearest}?`] : undefined)
}

export function readWithSecondLook(typed: string, setting: Setting): Amount | Refusal {
  const first = readNormalised(typed, setting)
  if (first.ok) return first
  const second = readRespelt(typed, setting) ?? readSaidTwice(typed, setting)
  return second ?? (first.reason === 'unknown-unit' ? explainUnknownUnit(typed, first, setting) : first)
}
