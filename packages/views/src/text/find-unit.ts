import { chooseUnit, type Choice, type ParseContext } from './choose-unit.js'
import { refuse, type Refusal } from './errors.js'
import { labelOf } from './label.js'
import { nameOf, pluralOf } from './names.js'
import { keyOf } from './spelling.js'

/** Cyrillic and Greek letters, and the Latin ones that they look like. Greek Μ is left out: it is also a capital µ. */
const FOREIGN = 'АВСЕНКМОРТХасекмортхΑΒΕΖΗΚΝΟΡΤο'
const LATIN = 'ABCEHKMOPTXacekmoptxABEZHKNOPTo'
/** A word with Latin letters or a degree sign in it. A wholly foreign one is a word of its language. */
const LATIN_LETTER = /[a-z°]/i

const inLatin = (word: string): string =>
  LATIN_LETTER.test(word)
    ? [...word].map((letter) => LATIN[FOREIGN.indexOf(letter)] ?? letter).join('')
    : word

/** Other ways to write a unit, and the usual ones. They are no aliases, so they take no name from an expression. */
const RESPELLINGS: readonly (readonly [RegExp, string | ((...groups: string[]) => string)])[] = [
  // Example: `°С` with a Cyrillic С
  [/\S+/g, inLatin],
  // Examples: `m s-1`, `kg·m⁻³`
  [
    /(?<=\p{L})[ .·⋅](\p{L}+)\^?[-⁻]([1-3¹²³])$/u,
    (_, unit, power) => `/${unit}${/[1¹]/.test(power!) ? '' : power}`,
  ],
  // Examples: `sq yds`, `kgs/hr`, `fl ounces`
  [/\b(yd|lb|kg|km|gal|ounce)s\b/gi, '$1'],
  [/^(?:mtrs?|mts)\.?$/i, 'metre'],
  [/\b(?:mtrs?|mts)(?![a-z])/gi, 'm'],
  [/\b(?:ltrs?|lts|lit(?:re|er)s?)\b/gi, 'L'],
  [/^(?:kl|kilolit(?:re|er)s?)$/i, 'm³'],
  [/^mo?n?ths?\.?$/i, 'months'],
  [/^(g)igs?$|^(m)egs?$/i, (_, giga) => (giga ? 'GB' : 'MB')],
  // Examples: `L/sec`, `km/hour`
  [
    /(?<=\/ ?)(?:(h)(?:ou)?r|(s)ec(?:ond)?|(min)ute|(d)ay)s?$/i,
    (_, hour, second, minute, day) => hour ?? second ?? minute ?? day!,
  ],
]

/** No unit's spelling is this long, in any language. */
const LONGEST_SPELLING = 100

/** What a spelling means, as it stands or else in its usual form. It has no meanings if it is no unit of the kind. */
export function findUnit(spelling: string, setting: ParseContext): Choice {
  if (spelling.length > LONGEST_SPELLING) return { meanings: [] }
  const exact = chooseUnit(spelling, setting)
  if (exact.meanings.length > 0) return exact
  const usual = RESPELLINGS.reduce((text, [pattern, by]) => text.replace(pattern, by as string), spelling)
  return usual === spelling ? exact : chooseUnit(usual, setting)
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

function nearestName(spelling: string, { table }: ParseContext): string | undefined {
  const simple = (text: string): string => keyOf(text).toLowerCase()
  const typed = simple(spelling)
  if (typed.length < SHORTEST_TO_CORRECT || typed.length > LONGEST_SPELLING) return
  const [, start = typed[0]!, ending = ''] = OF_ANOTHER_SIZE.exec(typed)!
  const isSlipFor = (name: string): boolean =>
    name.length >= SHORTEST_TO_CORRECT &&
    isNear(typed, simple(name)) &&
    simple(name).startsWith(start) &&
    simple(name).endsWith(ending)
  const near = table.units.flatMap((unit) => [nameOf(unit), pluralOf(unit)].find(isSlipFor) ?? [])
  return new Set(near).size === 1 ? near[0] : undefined
}

/** Refuses the spelling at `start`. It names the meanings, or with none the unit that is a slip of the finger away. */
export function refuseUnit(
  spelling: string,
  start: number,
  { meanings }: Choice,
  setting: ParseContext,
): Refusal {
  const end = start + spelling.length
  if (meanings.length === 0) {
    const nearest = nearestName(spelling, setting)
    return refuse('unknown-unit', start, end, nearest ? [`${nearest}?`] : undefined)
  }
  const names = meanings.map((meaning) =>
    typeof meaning === 'string' ? meaning : labelOf(setting.table, meaning, setting.locale, 1, true),
  )
  return refuse('ambiguous-unit', start, end, names)
}
