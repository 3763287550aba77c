import { sizeIn, type UnitTable, type Unit } from '../units/table.js'
import type { AmbiguousSpelling } from '../units/types.js'
import { lexiconFor } from './lexicon.js'
import type { Locale } from './locale.js'
import { symbolOf } from './names.js'
import { keyOf } from './spelling.js'
import { SOURCES, type Candidate } from './spelling-index.js'

/** Where a word was typed. */
export interface ParseContext {
  readonly table: UnitTable
  readonly locale: Locale
  /** The parts of the field's unit. */
  readonly fieldUnits: readonly Unit[]
  readonly allowedUnits: readonly Unit[]
  /** Whose gallon a person means, if they have chosen US or UK units. The locale's region, if left out. */
  readonly region?: string
  /** The parts of each display unit that the field shows or offers. */
  readonly shownUnits?: readonly (readonly Unit[])[]
  /** That of the fractions in which the field shows its amount. */
  readonly denominator?: number
}

/** A unit, or else what the word could have meant, which may be nothing. */
export interface Choice {
  readonly unit?: Unit
  readonly meanings: readonly (Unit | string)[]
}

/** An SI prefix, in its own case. Example: the `M` of `Mbar` */
const PREFIX = /^(da|[pnumcdhkMGTP])/
/** A concentration. Example: `mM` */
const MOLAR = /^[pnum]M$/
/** A unit that is often multiplied by seconds. Examples: `mAs`, `Pas` */
const TIMES_SECONDS = /([AVNWJCFHΩ]|Pa)s$/

/** Exact beats derived, and then the surer source wins. CLDR's abbreviations, which few people type, come last of all. */
function rankOf({ source, derivedBy }: Candidate): number {
  // In the wrong case, `kb` is no more the symbol `kB` than the alias `Kb`.
  const place = SOURCES.indexOf(derivedBy && source === 'alias' ? 'symbol' : source)
  return place + (derivedBy ? SOURCES.length : 0) + (source === 'abbreviation' ? SOURCES.length + 1 : 0)
}

/** Whether text that is not exactly a unit's spelling is exactly that of something else. */
function spellsAnother(key: string, candidate: Candidate, setting: ParseContext): boolean {
  const { derivedBy, isPlural } = candidate
  const { table, locale } = setting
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
    !isJustCapital(key, candidate, setting)
  )
}

/** `22PF` and `3000 MAh` are in capitals where the prefix at its word would be absurd in the field. */
function isJustCapital(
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

/** Whose pint, cup or spoon a word means in a region, likeliest first. */
function variantsIn(region: string): string[] {
  if (region === 'US') return ['US']
  if (region === 'AU') return ['AU', 'Metric', 'UK']
  return ['GB', 'IE', 'CA', 'NZ'].includes(region) ? ['Metric', 'UK'] : ['Metric', 'US']
}

/** Settles a shared word by each list of likely units in turn, then by the locale's country. */
export function pickUnit(
  meanings: readonly Unit[],
  locale: Pick<Locale, 'region'>,
  ...likely: (readonly Unit[])[]
): Unit | undefined {
  const symbols = meanings.map(symbolOf)
  // A guess between mW and MW would be a billion times out.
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

function trapFor(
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

/** Whether the field's unit is of the system of `usual`, and not of that of `listed`. */
function isForeignTo(listed: Unit, usual: Unit, shown: Unit | undefined): boolean {
  const [isListedMetric, isUsualMetric, isShownMetric] = [listed, usual, shown].map(
    (unit) => unit?.definition.system === 'metric',
  )
  return !!shown && isListedMetric !== isUsualMetric && isShownMetric === isUsualMetric
}

/** The one place that decides what a word means. */
export function chooseUnit(spelling: string, setting: ParseContext): Choice {
  const { table, locale, fieldUnits, allowedUnits } = setting
  const key = keyOf(spelling)
  const all = lexiconFor(table, locale)(spelling)
  const bestRank = Math.min(...all.map(rankOf))
  const closest = all.filter((candidate) => rankOf(candidate) === bestRank)
  const [first] = closest
  const units =
    first && !spellsAnother(key, first, setting) ? [...new Set(closest.map(({ unit }) => unit))] : []
  const formal =
    pickUnit(units, { region: setting.region ?? locale.region }, fieldUnits, allowedUnits) ??
    closest.find(({ isUsual }) => isUsual)?.unit

  const trap =
    first?.source !== 'application' &&
    trapFor(first?.isPlural && formal ? [key, key.slice(0, -1)] : [key], units, setting)
  if (!trap) {
    // In a language, an exact spelling of the field's own unit may be another unit's too: `hr` is an Indonesian day.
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
  const everyday = table.byName.get(trap.means!)
  const meanings = [...new Set([...units, everyday ?? trap.alsoMeans!])]
  const usual = trap.otherwise && { formal, everyday }[trap.otherwise]
  const isMeaning = (unit: Unit): boolean => unit === formal || unit === everyday
  const listed = allowedUnits.filter(isMeaning)
  // In a field that shows pounds, an American's ton is hardly the tonne that its dropdown also lists.
  const isInDoubt =
    !!usual && listed.length > 0 && !listed.includes(usual) && isForeignTo(listed[0]!, usual, fieldUnits[0])
  const ofList = usual && listed.includes(usual) ? usual : isInDoubt ? undefined : (listed[0] ?? usual)
  return { unit: fieldUnits.find(isMeaning) ?? ofList, meanings }
}

/** The unit that a word means away from a field, or in one of the `likely` units. */
export const meaningOf = (
  table: UnitTable,
  spelling: string,
  locale: Locale,
  likely: readonly Unit[] = [],
): Unit | undefined => chooseUnit(spelling, { table, locale, fieldUnits: likely, allowedUnits: [] }).unit
