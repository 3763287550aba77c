import { DEFAULT_LOCALE } from '../text/locale.js'
import type { Precision } from '../text/precision.js'
import { amountIn } from '../units/convert.js'
import { counterpart } from '../units/counterpart.js'
import { magnitude } from '../units/decimal.js'
import { tableOf, type KindOf } from '../units/kind.js'
import { throwExpected } from '../units/throw-expected.js'
import { checkQuantity, smallest, type UnitTable } from '../units/table.js'
import type { Checked, DisplayUnit, Quantity, UnitSystem } from '../units/types.js'
import { CLDR_PREFERENCES, CLDR_SYSTEMS } from './cldr.generated.js'
import { forRegion, localeKeys, systemOfRegion, type LocaleKeys } from './locale-keys.js'

type Usages = (typeof CLDR_PREFERENCES)[string]
type RankedUnits = Usages[string][string]

export interface UsageOptions {
  readonly locale?: string
  readonly usage?: string
  /** Overrides the locale and its `-u-ms` key. */
  readonly system?: UnitSystem
}

const REGION_OF_SYSTEM = { metric: '001', us: 'US', uk: 'GB' }

/** CLDR's rounding increments for road distances, keyed by the threshold where each starts. CLDR's JSON omits them. */
const ROAD_INCREMENTS: Readonly<Record<number, number>> = { 300: 50, 100: 50, 10: 10 }
/** CLDR would round 29.92 inHg to 30, and 12.4 mmol/L to 12, which loses digits that people need. */
const NEEDS_DECIMALS = ['inchOfMercury', 'millimolePerLitre']

function nearestUsage(usages: Usages, usage = ''): string {
  while (!Object.hasOwn(usages, usage))
    usage = usage.slice(0, Math.max(0, usage.lastIndexOf('-'))) || 'default'
  return usage
}

function rankedUnits(
  table: UnitTable,
  byRegion: Usages[string],
  keys: LocaleKeys,
  chosen?: UnitSystem,
): RankedUnits {
  const ofSystem = (system: UnitSystem): RankedUnits =>
    forRegion(
      byRegion,
      REGION_OF_SYSTEM[system] ?? throwExpected("a `system` of 'metric', 'us' or 'uk'", system),
    )!
  // A user who chooses UK units expects stones, even if CLDR also counts their region's pounds as a UK unit.
  if (chosen && chosen !== 'metric') return ofSystem(chosen)
  const listed = forRegion(byRegion, keys.region)!
  // Liberia and Myanmar have no lists of their own. They follow their systems, except in temperature.
  const followsSystem = listed === byRegion[''] && table.kindId !== 'temperature'
  const local = followsSystem ? ofSystem(systemOfRegion(keys.region)) : listed
  const system = chosen ?? keys.system
  if (!system) return local
  const members = CLDR_SYSTEMS[system].split(' ')
  // Use the region's units only if they belong to the system: a Canadian who chose metric does not get feet.
  return local.every(([unit]) => unit.split('+').every((part) => members.includes(part)))
    ? local
    : ofSystem(system)
}

function findPreference(
  table: UnitTable,
  amount: Quantity | null,
  options: UsageOptions,
): RankedUnits[number] {
  const keys = localeKeys(options.locale ?? DEFAULT_LOCALE)
  if (table.kindId === 'temperature' && keys.temperature) return [keys.temperature]
  const usages = CLDR_PREFERENCES[table.kindId]
  if (!usages) {
    const system = options.system ?? keys.system ?? systemOfRegion(keys.region)
    return [counterpart(table, amount?.unit ?? table.units[0].id, system)]
  }
  const list = rankedUnits(table, usages[nearestUsage(usages, options.usage)]!, keys, options.system)
  const reaches = ([unit, least = 1]: RankedUnits[number]): boolean =>
    !amount || Math.abs(amountIn(table, amount, table.parts(unit)[0]) ?? 0) >= least
  return list.find(reaches) ?? list.at(-1)!
}

/**
 * CLDR's precision: whole numbers, but at least two significant digits. It applies only if CLDR also prefers `unit`.
 */
function precisionOf(
  table: UnitTable,
  amount: Quantity,
  unit: string,
  options: UsageOptions,
): Precision | undefined {
  const usages = CLDR_PREFERENCES[table.kindId]
  const usage = usages && nearestUsage(usages, options.usage)
  // A usage that CLDR does not know may need more digits, as a fever does.
  if (!usage || (usage === 'default' && options.usage !== usage)) return
  const [preferred, least = 0] = findPreference(table, amount, options)
  if (preferred !== unit || NEEDS_DECIMALS.includes(unit)) return
  const last = smallest(table.parts(unit))
  const isShortRoad = usage === 'road' && ['metre', 'foot', 'yard'].includes(unit)
  if (isShortRoad || last.definition.offset) return { decimals: 0, increment: ROAD_INCREMENTS[least] }
  return { decimals: Math.max(0, 2 - magnitude(amountIn(table, amount, last) ?? 0)), trimZeros: true }
}

export interface PreferredUnit {
  <U extends string, Given extends string = U>(
    kind: KindOf<U>,
    quantity: Quantity<Checked<Given, NoInfer<U>>> | null,
    options?: UsageOptions,
  ): DisplayUnit<U>
  /** @internal Attached to `preferredUnit`, so that it is bundled only together with CLDR's table. */
  readonly precisionOf?: typeof precisionOf
  /** @internal The usages that CLDR knows for a kind. */
  readonly usagesFor?: (table: UnitTable) => string[]
}

/**
 * The unit that people in a region use for a purpose, according to Unicode CLDR.
 * An unknown usage falls back as CLDR says: `person-height-baby` to `person-height`, and at last to `default`.
 * @example
 * preferredUnit(Length, { value: 3, unit: 'kilometre' }, { locale: 'en-GB', usage: 'road' }) // 'mile'
 */
export const preferredUnit: PreferredUnit = /* @__PURE__ */ Object.assign(
  <U extends string>(kind: KindOf<U>, quantity: Quantity | null, options: UsageOptions = {}) => {
    const table = tableOf(kind)
    return findPreference(table, checkQuantity(table, quantity), options)[0] as DisplayUnit<U>
  },
  { precisionOf, usagesFor: (table: UnitTable) => Object.keys(CLDR_PREFERENCES[table.kindId] ?? {}) },
)
