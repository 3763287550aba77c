import { chooseUnit, type UnitMatch, type ParseContext } from './choose-unit.js'
import { refuse, type Refusal } from './errors.js'
import { labelOf } from './label.js'
import { nameOf, pluralOf } from './names.js'
import { keyOf } from './spelling.js'

/** Cyrillic and Greek letters, and the Latin ones that they look like. Greek Μ is left out: it is also a capital µ. */
const FOREIGN = 'АВСЕНКМОРТХасекмортхΑΒΕΖΗΚΝΟΡΤο'
const LATIN = 'ABCEHKMOPTXacekmoptxABEZHKNOPTo'
/** Only words with a Latin letter or a degree sign are rewritten. Any other is a real Cyrillic or Greek word. */
const LATIN_LETTER = /[a-z°]/i

const inLatin = (word: string): string =>
  LATIN_LETTER.test(word)
    ? [...word].map((letter) => LATIN[FOREIGN.indexOf(letter)] ?? letter).join('')
    : word

/**
 * Rewrites informal spellings as the usual ones. These are not aliases, because an alias would reserve the name in
 * expressions.
 */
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

/** Looks up a spelling as typed, and then after `RESPELLINGS`. `meanings` is empty if no unit of the kind matches. */
export function findUnit(spelling: string, context: ParseContext): UnitMatch {
  if (spelling.length > LONGEST_SPELLING) return { meanings: [] }
  const exact = chooseUnit(spelling, context)
  if (exact.meanings.length > 0) return exact
  const usual = RESPELLINGS.reduce((text, [pattern, by]) => text.replace(pattern, by as string), spelling)
  return usual === spelling ? exact : chooseUnit(usual, context)
}

/** Whether two words become equal when at most one letter is removed from each. */
function isNear(a: string, b: string): boolean {
  const shortened = (word: string): string[] => [
    word,
    ...[...word].map((_, at) => word.slice(0, at) + word.slice(at + 1)),
  ]
  return Math.abs(a.length - b.length) < 2 && shortened(a).some((word) => shortened(b).includes(word))
}

/** Only names get typo suggestions. In a short symbol, one different letter is usually a different unit. */
const SHORTEST_TO_CORRECT = 4
/**
 * Captures the prefix and suffix that a suggestion must keep, because changing them changes the unit's size. Examples:
 * `decametre` and `decimetre`, `bar` and `bara`, `m2` and `m3`
 */
const OF_ANOTHER_SIZE = /^(de[ck][ai])?.*?((?<=bar)[ag]|\d*)$/s

function nearestName(spelling: string, { table }: ParseContext): string | undefined {
  const simple = (text: string): string => keyOf(text).toLowerCase()
  const typed = simple(spelling)
  if (typed.length < SHORTEST_TO_CORRECT || typed.length > LONGEST_SPELLING) return
  const [, start = typed[0]!, ending = ''] = OF_ANOTHER_SIZE.exec(typed)!
  const isTypoOf = (name: string): boolean =>
    name.length >= SHORTEST_TO_CORRECT &&
    isNear(typed, simple(name)) &&
    simple(name).startsWith(start) &&
    simple(name).endsWith(ending)
  const near = table.units.flatMap((unit) => [nameOf(unit), pluralOf(unit)].find(isTypoOf) ?? [])
  return new Set(near).size === 1 ? near[0] : undefined
}

/** Refuses the spelling at `start`. The error lists an ambiguous word's meanings, or suggests a fix for a typo. */
export function refuseUnit(
  spelling: string,
  start: number,
  { meanings }: UnitMatch,
  context: ParseContext,
): Refusal {
  const end = start + spelling.length
  if (meanings.length === 0) {
    const nearest = nearestName(spelling, context)
    return refuse('unknown-unit', start, end, nearest ? [`${nearest}?`] : undefined)
  }
  const names = meanings.map((meaning) =>
    typeof meaning === 'string' ? meaning : labelOf(context.table, meaning, context.locale, 1, true),
  )
  return refuse('ambiguous-unit', start, end, names)
}
