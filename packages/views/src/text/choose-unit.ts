import { sizeIn, type UnitTable, type Unit } from '../units/table.js'
import type { AmbiguousSpelling } from '../units/types.js'
import { lexiconFor } from './lexicon.js'
import type { Locale } from './locale.js'
import { symbolOf } from './names.js'
import { keyOf } from './spelling.js'
import { SOURCES, type Candidate } from './spelling-index.js'

/** What the parser knows about the field and the locale that the text was typed in. */
export interface ParseContext {
  readonly table: UnitTable
  readonly locale: Locale
  /** The parts of the field's unit. */
  readonly fieldUnits: readonly Unit[]
  readonly allowedUnits: readonly Unit[]
  /** The region that decides words such as "gallon", if the user chose US or UK units. Defaults to the locale's. */
  readonly region?: string
  /** The parts of the field's display unit and of each allowed unit. */
  readonly shownUnits?: readonly (readonly Unit[])[]
  /** The denominator of the field's precision, if the field shows fractions. */
  readonly denominator?: number
}

/**
 * The result of looking up a word. If `unit` is missing, `meanings` lists the candidates, or is empty for an unknown
 * word.
 */
export interface UnitMatch {
  readonly unit?: Unit
  readonly meanings: readonly (Unit | string)[]
}

/** An SI prefix, in its own case. Example: the `M` of `Mbar` */
const PREFIX = /^(da|[pnumcdhkMGTP])/
/** A concentration. Example: `mM` */
const MOLAR = /^[pnum]M$/
/** A unit that is often multiplied by seconds. Examples: `mAs`, `Pas` */
const TIMES_SECONDS = /([AVNWJCFHΩ]|Pa)s$/

/**
 * Lower is better. Exact matches beat those that ignore case or accents, and then the order of `SOURCES` decides.
 * CLDR's abbreviations come last, as few people type them.
 */
function rankOf({ source, derivedBy }: Candidate): number {
  // When case is ignored, aliases rank with symbols: `kb` is as close to the alias `Kb` as to the symbol `kB`.
  const sourceRank = SOURCES.indexOf(derivedBy && source === 'alias' ? 'symbol' : source)
  return sourceRank + (derivedBy ? SOURCES.length : 0) + (source === 'abbreviation' ? SOURCES.length + 1 : 0)
}

/**
 * Whether an inexact match must be rejected because the text is the exact symbol of another unit, as `Mbar` is not
 * `mbar`.
 */
function spellsAnother(key: string, candidate: Candidate, context: ParseContext): boolean {
  const { derivedBy, isPlural } = candidate
  const { table, locale } = context
  if (isPlural && TIMES_SECONDS.test(key)) return true
  const stem = (isPlural ? key.slice(0, -1) : key).replace(PREFIX, '')
  const isSymbol = ({ source, derivedBy: how, isPlural: plural }: Candidate): boolean =>
    !how && !plural && (source === 'symbol' || (source === 'alias' && stem.length > 1))
  if (!derivedBy) return false
  if (MOLAR.test(key)) return true
  return (
    PREFIX.test(key) &&
    !!stem &&
    lexiconFor(table, locale)(stem).some(isSymbol) &&
    !isUpperCaseTyping(key, candidate, context)
  )
}

/**
 * Whether a capital `P` or `M` is only upper-case typing, as in `22PF` and `3000 MAh`. Peta or mega would be absurd in
 * the field.
 */
function isUpperCaseTyping(
  key: string,
  { unit }: Candidate,
  { fieldUnits, allowedUnits }: ParseContext,
): boolean {
  const isNear = (other: Unit): boolean => Math.abs(Math.log10(sizeIn(other, unit))) < 3.01
  return (
    fieldUnits.length > 0 &&
    (key[0] === 'P' || (key[0] === 'M' && [...fieldUnits, ...allowedUnits].some(isNear)))
  )
}

/** The national variants that "pint", "cup" or "spoon" may mean in a region, likeliest first. */
function variantsIn(region: string): string[] {
  if (region === 'US') return ['US']
  if (region === 'AU') return ['AU', 'Metric', 'UK']
  return ['GB', 'IE', 'CA', 'NZ'].includes(region) ? ['Metric', 'UK'] : ['Metric', 'US']
}

/** Picks one of the units that share a spelling. Each `likely` list narrows them in turn, then the region decides. */
export function pickUnit(
  meanings: readonly Unit[],
  locale: Pick<Locale, 'region'>,
  ...likely: (readonly Unit[])[]
): Unit | undefined {
  const symbols = meanings.map(symbolOf)
  // Never guess between symbols that differ only in case: mW and MW are a billion times apart.
  if (new Set(symbols.map((symbol) => symbol.toLowerCase())).size < new Set(symbols).size) return
  for (const units of likely) {
    const narrowed = meanings.filter((unit) => units.includes(unit))
    if (narrowed.length > 0) meanings = narrowed
  }
  if (meanings.length < 2) return meanings[0]
  return variantsIn(locale.region)
    .map((variant) => meanings.find((unit) => unit.definition.variant === variant))
    .find(Boolean)
}

function findAmbiguousSpelling(
  keys: readonly string[],
  units: readonly Unit[],
  { table, locale, fieldUnits }: ParseContext,
): AmbiguousSpelling | undefined {
  const field = fieldUnits[0]?.id ?? ''
  const isLocal = (tag: string): boolean =>
    [locale.languageCode, `${locale.languageCode}-${locale.region}`].includes(tag)
  return table.definition.ambiguousSpellings?.find(
    ({ spellings, isAnyCase, wordFor, fields, exceptFields, locales, exceptLocales }) =>
      (keys.some((key) => spellings?.includes(isAnyCase ? key.toLowerCase() : key)) ||
        units.some(({ id }) => id === wordFor)) &&
      (!fields || (fields === 'any' ? field : fields.includes(field))) &&
      !exceptFields?.includes(field) &&
      (!locales || locales.some(isLocal)) &&
      !exceptLocales?.some(isLocal),
  )
}

/** Whether `shown` and `usual` are on one side of the metric/non-metric divide, and `listed` is on the other. */
function isForeignTo(listed: Unit, usual: Unit, shown: Unit | undefined): boolean {
  const [isListedMetric, isUsualMetric, isShownMetric] = [listed, usual, shown].map(
    (unit) => unit?.definition.system === 'metric',
  )
  return !!shown && isListedMetric !== isUsualMetric && isShownMetric === isUsualMetric
}

/** Resolves a typed word to a unit. All rules for ambiguous words are applied here. */
export function chooseUnit(spelling: string, context: ParseContext): UnitMatch {
  const { table, locale, fieldUnits, allowedUnits } = context
  const key = keyOf(spelling)
  const all = lexiconFor(table, locale)(spelling)
  const bestRank = Math.min(...all.map(rankOf))
  const closest = all.filter((candidate) => rankOf(candidate) === bestRank)
  const [first] = closest
  const units =
    first && !spellsAnother(key, first, context) ? [...new Set(closest.map(({ unit }) => unit))] : []
  const formal =
    pickUnit(units, { region: context.region ?? locale.region }, fieldUnits, allowedUnits) ??
    closest.find(({ isUsual }) => isUsual)?.unit

  const ambiguity =
    first?.source !== 'application' &&
    findAmbiguousSpelling(first?.isPlural && formal ? [key, key.slice(0, -1)] : [key], units, context)
  if (!ambiguity) {
    // In some languages, a spelling of the field's unit also names another unit: `hr` means "day" in Indonesian.
    const own = all.find(
      ({ unit, derivedBy, isPlural }) => fieldUnits.includes(unit) && !derivedBy && !isPlural,
    )
    if (
      !own ||
      !formal ||
      fieldUnits.includes(formal) ||
      formal.definition.variant ||
      first!.source === 'application'
    )
      return { unit: formal, meanings: units }
    return own.source === 'symbol'
      ? { unit: own.unit, meanings: [own.unit] }
      : { meanings: [formal, own.unit] }
  }
  const everyday = table.byName.get(ambiguity.means!)
  const meanings = [...new Set([...units, everyday ?? ambiguity.alsoMeans!])]
  const usual = ambiguity.otherwise && { formal, everyday }[ambiguity.otherwise]
  const isMeaning = (unit: Unit): boolean => unit === formal || unit === everyday
  const listed = allowedUnits.filter(isMeaning)
  // If a field shows pounds and also allows tonnes, an American who types "ton" probably does not mean tonnes.
  const isInDoubt =
    !!usual && listed.length > 0 && !listed.includes(usual) && isForeignTo(listed[0]!, usual, fieldUnits[0])
  const ofList = usual && listed.includes(usual) ? usual : isInDoubt ? undefined : (listed[0] ?? usual)
  return { unit: fieldUnits.find(isMeaning) ?? ofList, meanings }
}

/** The unit that a word means outside a field, or in a field that shows the `likely` units. */
export const unitForSpelling = (
  table: UnitTable,
  spelling: string,
  locale: Locale,
  likely: readonly Unit[] = [],
): Unit | undefined => chooseUnit(spelling, { table, locale, fieldUnits: likely, allowedUnits: [] }).unit
