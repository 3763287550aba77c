import { localeFor, type Locale } from '../../text/locale.js'
import { countryWordsOf, nameOf, pluralOf, symbolOf } from '../../text/names.js'
import { meaningOf, pickUnit } from '../../text/choose-unit.js'
import { multiply, toRatio } from '../../units/ratio.js'
import { american, type UnitTable, type Unit } from '../../units/table.js'
import { parseExpression } from '../syntax/parser.js'
import type { Vocabulary } from '../syntax/vocabulary.js'
import { borrowerTables, catalogueTables, inMoles, mathUnit } from '../units/catalogue.js'
import { basesOf, scaleOf, systemOf, type MathUnit } from '../units/compound.js'
import { MORE_UNITS } from '../units/more-units.js'
import { isNewerName } from '../units/newer-units.js'
import { prefixesFor, SI_PREFIXES } from '../units/prefixes.js'
import type { Value } from '../values/value.js'
import { newBudget, run } from './interpreter.js'

/** Finds a unit by name. `likely` units settle a national word before the locale does. */
type Meaning = (locale: Locale, likely: readonly Unit[]) => MathUnit

/** Too likely to be a variable that was never defined, or something else that shares the symbol. */
const NOT_SYMBOLS = ['a', 'q', 'kt', 'mil']
const SPELLED_AS = {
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
/** Only these symbols take an `s`: `ms` and `Gs` are units of their own. Examples: `lbs`, `gallons` */
const PLURAL = /^(lb|hr|min|[mµun]?sec|[mµk]?mol|yd|gal|[a-z]{4,})s$/

const LONGEST_NAME = 64

const keyOf = (name: string): string => american(name.normalize('NFKC')).replace(/μ/g, 'µ')

/** The unit that is as large as a value. */
export const unitFrom = (symbol: string, { amount, unit }: Value): MathUnit => ({
  symbol,
  scale: multiply(toRatio(amount), scaleOf(unit)),
  bases: basesOf(unit),
  system: systemOf(unit),
})

export const baseUnit = (symbol: string, base: string): MathUnit => ({
  symbol,
  scale: toRatio(),
  bases: new Map([[base, 1]]),
})

function enterKind(
  index: Map<string, Meaning>,
  table: UnitTable,
  spellingsOf: (unit: Unit) => readonly string[],
): void {
  const units = table.units.filter((unit) => !unit.definition.toBase)
  const meanings = new Map<string, Unit[]>()
  for (const unit of units) {
    const countries = countryWordsOf(unit).map((country) => `${country} `)
    for (const key of spellingsOf(unit).flatMap((spelling) =>
      ['', ...countries].map((country) => keyOf(country + spelling)),
    )) {
      meanings.set(key, [...new Set(meanings.get(key)).add(unit)])
    }
  }
  for (const [key, shared] of meanings) {
    if (!index.has(key))
      index.set(key, (locale, likely) => {
        // A word that countries share is read as a field reads it: a German's `ton` is a tonne.
        const national = shared.length > 1 && shared[0]!.definition.variant
        const unit =
          (national
            ? meaningOf(
                table,
                key,
                locale,
                likely.filter((own) => units.includes(own)),
              )
            : undefined) ??
          pickUnit(shared, locale, likely) ??
          shared[0]!
        return inMoles(unit) ?? mathUnit(table, unit)
      })
  }
}

/** Enough to read the definitions of `MORE_UNITS`. */
const PLAIN_NAMES: Vocabulary = {
  get locale() {
    return localeFor()
  },
  isVariable: () => false,
  unit: () => undefined,
  spelt: () => undefined,
}

function createIndexes(): { names: Map<string, Meaning>; aliases: Map<string, Meaning> } {
  const names = new Map<string, Meaning>()
  const aliases = new Map<string, Meaning>()
  for (const table of catalogueTables()) {
    enterKind(names, table, (unit) =>
      [unit.id, nameOf(unit), pluralOf(unit), symbolOf(unit)].filter((name) => !NOT_SYMBOLS.includes(name)),
    )
    enterKind(aliases, table, ({ definition }) =>
      (definition.aliases ?? []).filter((alias) => alias.length > 1),
    )
  }
  for (const table of borrowerTables()) enterKind(aliases, table, (unit) => [unit.id, symbolOf(unit)])
  for (const [spelling, id] of Object.entries(SPELLED_AS)) names.set(spelling, names.get(keyOf(id))!)
  for (const [spelling, id] of Object.entries(ABSOLUTE_PRESSURES))
    names.set(spelling, (...setting) => ({ ...names.get(id)!(...setting), pressureFrom: 'vacuum' }))

  function enter(spellings: string, make: (symbol: string) => MathUnit): void {
    const all = spellings.split(' ')
    let unit: MathUnit | undefined
    for (const spelling of all) names.set(spelling, () => (unit ??= make(all[0]!)))
  }
  enter('mol mole', (symbol) => baseUnit(symbol, 'amount'))
  // What one of these weighs depends on the substance.
  for (const names of ['IU', 'Eq equivalent', 'Osm osmole'])
    enter(names, (symbol) => baseUnit(symbol, `own ${symbol}`))
  enter('cd candela', (symbol) => baseUnit(symbol, 'luminosity'))
  for (const [spellings, definition] of Object.entries(MORE_UNITS)) {
    const context = (): Parameters<typeof run>[1] => ({
      budget: newBudget(),
      variable: () => undefined,
      unit: findUnit,
    })
    enter(spellings, (symbol) => unitFrom(symbol, run(parseExpression(definition, PLAIN_NAMES), context())))
  }
  return { names, aliases }
}

let indexes: ReturnType<typeof createIndexes> | undefined

function withPrefix(key: string, whole: (name: string) => MathUnit | undefined): MathUnit | undefined {
  for (let split = 1; split <= Math.min(6, key.length - 1); split++) {
    const written = key.slice(0, split).replace(/^u$/, 'µ')
    const rest = key.slice(split)
    const stem = whole(rest) ?? (split > 2 ? whole(rest.replace(/s$/, '')) : undefined)
    // Symbols go with symbols, and names with names; the ohm is hard to type, so `kohm` goes too.
    const short = [stem?.symbol && keyOf(stem.symbol), 'l', 'ohm', 'Ohm'].includes(rest)
    const prefix =
      stem &&
      prefixesFor(stem.symbol).find(
        ({ symbol, name }) => (short && symbol === written) || (name === written && rest.length > 2),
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
 * The commonest prefixes go with any symbol: `mTorr`, `kpsi`, `µin`. On a customary unit only kilo and micro do, since its
 * trade may use `M` and `m` for a thousand.
 */
function withAnyPrefix(key: string, whole: (name: string) => MathUnit | undefined): MathUnit | undefined {
  const [written, rest] = [key[0]!.replace('u', 'µ'), key.slice(1)]
  const stem = rest.length > 1 ? whole(rest) : undefined
  if (
    !stem ||
    stem.offset ||
    (stem.symbol !== rest && rest !== 'sec') ||
    ((stemOf(stem) ?? rest) !== rest && rest !== 'sec') ||
    rest === 'ph'
  )
    return
  const isCustomary = (stem.system ?? 'metric') !== 'metric' || rest === 'bbl'
  // There is no part of a bit.
  const prefixes = stem.bases.has('data') ? 'kMG' : isCustomary ? 'kµ' : 'kµmnMG'
  const prefix = prefixes.includes(written) && SI_PREFIXES.find(({ symbol }) => symbol === written)
  return prefix
    ? { ...stem, symbol: prefix.symbol + stem.symbol, scale: multiply(toRatio(prefix.factor), stem.scale) }
    : undefined
}

/** A whole name beats a prefix and a unit, and that beats an alias. Case is strict. */
export function findUnit(
  name: string,
  locale = localeFor(),
  likely: readonly Unit[] = [],
): MathUnit | undefined {
  const { names, aliases } = (indexes ??= createIndexes())
  // A dose in `units` is not in micronits.
  if (name.length > LONGEST_NAME || /^units?$/.test(name)) return
  const key = keyOf(name)
  const whole = (spelling: string): MathUnit | undefined => names.get(spelling)?.(locale, likely)
  const [, shape, side] = SQUARE_OR_CUBIC.exec(key) ?? []
  return (
    whole(key) ??
    (NOT_SYMBOLS.includes(key) ? undefined : withPrefix(key, whole)) ??
    aliases.get(key)?.(locale, likely) ??
    withAnyPrefix(key, (stem) => (stem === 'sec' ? aliases.get(stem)?.(locale, likely) : whole(stem))) ??
    (PLURAL.test(key) ? findUnit(key.slice(0, -1), locale, likely) : undefined) ??
    (side ? whole(side + (shape === 'sq' ? 2 : 3)) : undefined)
  )
}

/** Whether the first release had no unit of this name. */
export function isNewerUnit(name: string): boolean {
  const { names, aliases } = (indexes ??= createIndexes())
  const [key, locale] = [keyOf(name), localeFor()]
  const whole = (spelling: string): MathUnit | undefined => names.get(spelling)?.(locale, [])
  const isListed = (spelling: string): boolean =>
    names.has(spelling) || aliases.has(spelling) || !!withPrefix(spelling, whole)
  return isNewerName(name) || ![key, key.replace(/s$/, '')].some(isListed)
}

/** A unit's symbol without its SI prefix, if it takes prefixes. */
export const stemOf = ({ symbol }: MathUnit): string | undefined =>
  [
    symbol,
    ...SI_PREFIXES.filter((prefix) => symbol.startsWith(prefix.symbol)).map((prefix) =>
      symbol.slice(prefix.symbol.length),
    ),
  ].find((stem) => prefixesFor(stem).length > 0 && (stem === symbol || isDecimalMultiple(symbol, stem)))

/** `ft` looks like a femtotonne, and `min` like a milli-inch. */
function isDecimalMultiple(symbol: string, stem: string): boolean {
  const [own, prefixed] = [
    findUnit(symbol),
    withPrefix(keyOf(symbol), (name) => (name === keyOf(stem) ? findUnit(name) : undefined)),
  ]
  return !!own && !!prefixed && own.scale[0] * prefixed.scale[1] === prefixed.scale[0] * own.scale[1]
}
