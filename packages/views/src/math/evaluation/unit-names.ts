import { localeFor, type Locale } from '../../text/locale.js'
import { countryWordsOf, nameOf, pluralOf, symbolOf } from '../../text/names.js'
import { unitForSpelling, pickUnit } from '../../text/choose-unit.js'
import { multiply, toRatio } from '../../units/ratio.js'
import { american, type UnitTable, type Unit } from '../../units/table.js'
import { parseExpression } from '../syntax/parser.js'
import type { Vocabulary } from '../syntax/vocabulary.js'
import { overlappingTables, primaryTables, inMoles, mathUnit } from '../units/catalogue.js'
import { dimensionOf, scaleOf, systemOf, type MathUnit } from '../units/compound.js'
import { MORE_UNITS } from '../units/more-units.js'
import { isNewerName } from '../units/newer-units.js'
import { prefixesFor, SI_PREFIXES } from '../units/prefixes.js'
import type { Value } from '../values/value.js'
import { newBudget, evaluateNode } from './interpreter.js'

/** Chooses the unit that a name stands for. For a word such as `gallon`, `preferredUnits` decide ahead of the locale. */
type UnitResolver = (locale: Locale, preferredUnits: readonly Unit[]) => MathUnit

/**
 * Catalogue symbols that are not indexed: each is more likely an undefined variable, or another unit with that symbol.
 */
const EXCLUDED_SYMBOLS = ['a', 'q', 'kt', 'mil']
const EXTRA_SPELLINGS = {
  deg: 'degree',
  l: 'litre',
  mil: 'thou',
  "'": 'foot',
  '"': 'inch',
  degC: 'celsius',
  degF: 'fahrenheit',
  degR: 'rankine',
  degK: 'kelvin',
  Ohm: 'ohm',
  lbm: 'pound',
  AU: 'astronomicalUnit',
}

const ABSOLUTE_PRESSURES = { psia: 'psi', bara: 'bar' }

/** Examples: `sq ft`, `cu in` */
const SQUARE_OR_CUBIC = /^(sq|cu) ?(\w+)$/
/**
 * Names that may take a plural `s`. Other symbols may not, as `ms` and `Gs` are units of their own. Examples: `lbs`,
 * `gallons`
 */
const PLURAL = /^(lb|hr|min|[mµun]?sec|[mµk]?mol|yd|gal|[a-z]{4,})s$/

const MAX_NAME_LENGTH = 64

const keyOf = (name: string): string => american(name.normalize('NFKC')).replace(/μ/g, 'µ')

/** Makes a unit whose size is the given value. */
export const unitFrom = (symbol: string, { amount, unit }: Value): MathUnit => ({
  symbol,
  scale: multiply(toRatio(amount), scaleOf(unit)),
  dimension: dimensionOf(unit),
  system: systemOf(unit),
})

export const baseUnit = (symbol: string, base: string): MathUnit => ({
  symbol,
  scale: toRatio(),
  dimension: new Map([[base, 1]]),
})

function indexKind(
  index: Map<string, UnitResolver>,
  table: UnitTable,
  spellingsOf: (unit: Unit) => readonly string[],
): void {
  const units = table.units.filter((unit) => !unit.definition.toBase)
  const unitsByKey = new Map<string, Unit[]>()
  for (const unit of units) {
    const countries = countryWordsOf(unit).map((country) => `${country} `)
    for (const key of spellingsOf(unit).flatMap((spelling) =>
      ['', ...countries].map((country) => keyOf(country + spelling)),
    )) {
      unitsByKey.set(key, [...new Set(unitsByKey.get(key)).add(unit)])
    }
  }
  for (const [key, candidates] of unitsByKey) {
    if (!index.has(key))
      index.set(key, (locale, preferredUnits) => {
        // A word that differs by country is resolved as in a field: in a German locale, `ton` is a tonne.
        const isRegional = candidates.length > 1 && candidates[0]!.definition.variant
        const unit =
          (isRegional
            ? unitForSpelling(
                table,
                key,
                locale,
                preferredUnits.filter((own) => units.includes(own)),
              )
            : undefined) ??
          pickUnit(candidates, locale, preferredUnits) ??
          candidates[0]!
        return inMoles(unit) ?? mathUnit(table, unit)
      })
  }
}

/** The definitions in `MORE_UNITS` use only exact names, which the parser does not need to look up. */
const EMPTY_VOCABULARY: Vocabulary = {
  get locale() {
    return localeFor()
  },
  isVariable: () => false,
  unit: () => undefined,
  unitBySpelling: () => undefined,
}

function createIndexes(): { names: Map<string, UnitResolver>; aliases: Map<string, UnitResolver> } {
  const names = new Map<string, UnitResolver>()
  const aliases = new Map<string, UnitResolver>()
  for (const table of primaryTables()) {
    indexKind(names, table, (unit) =>
      [unit.id, nameOf(unit), pluralOf(unit), symbolOf(unit)].filter(
        (name) => !EXCLUDED_SYMBOLS.includes(name),
      ),
    )
    indexKind(aliases, table, ({ definition }) =>
      (definition.aliases ?? []).filter((alias) => alias.length > 1),
    )
  }
  for (const table of overlappingTables()) indexKind(aliases, table, (unit) => [unit.id, symbolOf(unit)])
  for (const [spelling, id] of Object.entries(EXTRA_SPELLINGS)) names.set(spelling, names.get(keyOf(id))!)
  for (const [spelling, id] of Object.entries(ABSOLUTE_PRESSURES))
    names.set(spelling, (...lookup) => ({ ...names.get(id)!(...lookup), pressureFrom: 'vacuum' }))

  function indexUnit(spellings: string, make: (symbol: string) => MathUnit): void {
    const all = spellings.split(' ')
    let unit: MathUnit | undefined
    for (const spelling of all) names.set(spelling, () => (unit ??= make(all[0]!)))
  }
  indexUnit('mol mole', (symbol) => baseUnit(symbol, 'amount'))
  // The mass of these units depends on the substance, so each is a base dimension.
  for (const names of ['IU', 'Eq equivalent', 'Osm osmole'])
    indexUnit(names, (symbol) => baseUnit(symbol, `own ${symbol}`))
  indexUnit('cd candela', (symbol) => baseUnit(symbol, 'luminosity'))
  for (const [spellings, definition] of Object.entries(MORE_UNITS)) {
    const context = (): Parameters<typeof evaluateNode>[1] => ({
      budget: newBudget(),
      variable: () => undefined,
      unit: findUnit,
    })
    indexUnit(spellings, (symbol) =>
      unitFrom(symbol, evaluateNode(parseExpression(definition, EMPTY_VOCABULARY), context())),
    )
  }
  return { names, aliases }
}

let indexes: ReturnType<typeof createIndexes> | undefined

function withPrefix(key: string, exactUnit: (name: string) => MathUnit | undefined): MathUnit | undefined {
  for (let split = 1; split <= Math.min(6, key.length - 1); split++) {
    const written = key.slice(0, split).replace(/^u$/, 'µ')
    const rest = key.slice(split)
    const stem = exactUnit(rest) ?? (split > 2 ? exactUnit(rest.replace(/s$/, '')) : undefined)
    // A prefix symbol needs a unit symbol (`km`), and a prefix name a unit name (`kilometre`). `kohm` is allowed, as Ω
    // is hard to type.
    const isSymbol = [stem?.symbol && keyOf(stem.symbol), 'l', 'ohm', 'Ohm'].includes(rest)
    const prefix =
      stem &&
      prefixesFor(stem.symbol).find(
        ({ symbol, name }) => (isSymbol && symbol === written) || (name === written && rest.length > 2),
      )
    if (prefix)
      return {
        ...stem,
        symbol: prefix.symbol + stem.symbol,
        scale: multiply(toRatio(prefix.factor), stem.scale),
      }
  }
}

/**
 * Allows the commonest prefixes on any symbol: `mTorr`, `kpsi`, `µin`. A customary unit takes only `k` and `µ`, as some
 * industries use `M` and `m` for a thousand.
 */
function withCommonPrefix(
  key: string,
  exactUnit: (name: string) => MathUnit | undefined,
): MathUnit | undefined {
  const [written, rest] = [key[0]!.replace('u', 'µ'), key.slice(1)]
  const stem = rest.length > 1 ? exactUnit(rest) : undefined
  if (
    !stem ||
    stem.offset ||
    (stem.symbol !== rest && rest !== 'sec') ||
    ((unprefixedSymbol(stem) ?? rest) !== rest && rest !== 'sec') ||
    rest === 'ph'
  )
    return
  const isCustomary = (stem.system ?? 'metric') !== 'metric' || rest === 'bbl'
  // Units of data take no fractional prefix.
  const prefixes = stem.dimension.has('data') ? 'kMG' : isCustomary ? 'kµ' : 'kµmnMG'
  const prefix = prefixes.includes(written) && SI_PREFIXES.find(({ symbol }) => symbol === written)
  return prefix
    ? { ...stem, symbol: prefix.symbol + stem.symbol, scale: multiply(toRatio(prefix.factor), stem.scale) }
    : undefined
}

/** Finds a unit by its case-sensitive name. An exact name beats a prefixed unit, which beats an alias. */
export function findUnit(
  name: string,
  locale = localeFor(),
  preferredUnits: readonly Unit[] = [],
): MathUnit | undefined {
  const { names, aliases } = (indexes ??= createIndexes())
  // `unit` and `units` would otherwise be read as `u` + `nit`, a micronit.
  if (name.length > MAX_NAME_LENGTH || /^units?$/.test(name)) return
  const key = keyOf(name)
  const exactUnit = (spelling: string): MathUnit | undefined => names.get(spelling)?.(locale, preferredUnits)
  const [, shape, side] = SQUARE_OR_CUBIC.exec(key) ?? []
  return (
    exactUnit(key) ??
    (EXCLUDED_SYMBOLS.includes(key) ? undefined : withPrefix(key, exactUnit)) ??
    aliases.get(key)?.(locale, preferredUnits) ??
    withCommonPrefix(key, (stem) =>
      stem === 'sec' ? aliases.get(stem)?.(locale, preferredUnits) : exactUnit(stem),
    ) ??
    (PLURAL.test(key) ? findUnit(key.slice(0, -1), locale, preferredUnits) : undefined) ??
    (side ? exactUnit(side + (shape === 'sq' ? 2 : 3)) : undefined)
  )
}

/** Whether the first release had no unit of this name. */
export function isNewerUnit(name: string): boolean {
  const { names, aliases } = (indexes ??= createIndexes())
  const [key, locale] = [keyOf(name), localeFor()]
  const exactUnit = (spelling: string): MathUnit | undefined => names.get(spelling)?.(locale, [])
  const isListed = (spelling: string): boolean =>
    names.has(spelling) || aliases.has(spelling) || !!withPrefix(spelling, exactUnit)
  return isNewerName(name) || ![key, key.replace(/s$/, '')].some(isListed)
}

/** A unit's symbol without its SI prefix, if it takes prefixes. */
export const unprefixedSymbol = ({ symbol }: MathUnit): string | undefined =>
  [
    symbol,
    ...SI_PREFIXES.filter((prefix) => symbol.startsWith(prefix.symbol)).map((prefix) =>
      symbol.slice(prefix.symbol.length),
    ),
  ].find((stem) => prefixesFor(stem).length > 0 && (stem === symbol || isDecimalMultiple(symbol, stem)))

/** Whether `symbol` really is a prefix on `stem`. `ft` only looks like a femtotonne, so the sizes are compared. */
function isDecimalMultiple(symbol: string, stem: string): boolean {
  const [own, prefixed] = [
    findUnit(symbol),
    withPrefix(keyOf(symbol), (name) => (name === keyOf(stem) ? findUnit(name) : undefined)),
  ]
  return !!own && !!prefixed && own.scale[0] * prefixed.scale[1] === prefixed.scale[0] * own.scale[1]
}
