import { DEFAULT_LOCALE } from '../text/locale.js'
import { amountIn } from '../units/convert.js'
import { tableOf, type KindOf } from '../units/kind.js'
import { mistake } from '../units/mistake.js'
import { checkQuantity } from '../units/table.js'
import type { Checked, DisplayUnit, Quantity, UnitSystem } from '../units/types.js'
import { CLDR_PREFERENCES } from './cldr.generated.js'
import { counterpart } from '../units/counterpart.js'
import { localeKeys, systemOfRegion } from './locale-keys.js'

const REGION_OF_SYSTEM = { metric: '001', us: 'US', uk: 'GB' }

/**
 * The unit that people in a region use for a purpose, according to Unicode CLDR.
 * An unknown usage falls back as CLDR says: `person-height-baby` to `person-height`, and at last to `default`.
 * @example
 * preferredUnit(Length, { value: 3, unit: 'kilometre' }, { locale: 'en-GB', usage: 'road' }) // 'mile'
 */
export function preferredUnit<U extends string, Given extends string = U>(
  kind: KindOf<U>,
  quantity: Quantity<Checked<Given, NoInfer<U>>> | null,
  options: {
    readonly locale?: string
    readonly usage?: string
    /** Outranks the locale, as its `-u-ms` key does. */
    readonly system?: UnitSystem
  } = {},
): DisplayUnit<U> {
  const table = tableOf(kind)
  const amount = checkQuantity(table, quantity)
  const keys = localeKeys(options.locale ?? DEFAULT_LOCALE)
  const { id } = table.definition
  if (id === 'temperature' && keys.temperature) return keys.temperature as U

  const system = options.system ?? keys.system
  const usages = CLDR_PREFERENCES[id]
  if (!usages)
    return counterpart(table, amount?.unit ?? table.units[0].id, system ?? systemOfRegion(keys.region)) as U

  let usage = options.usage ?? ''
  while (!Object.hasOwn(usages, usage))
    usage = usage.slice(0, Math.max(0, usage.lastIndexOf('-'))) || 'default'
  const listFor = (region: string): (typeof usages)[string][string] =>
    Object.entries(usages[usage]!).find(([regions]) => regions.split(' ').includes(region))?.[1] ??
    usages[usage]!['']!

  let list = listFor(keys.region)
  if (system) {
    // Canada measures people in feet, but not a Canadian who asked for metric.
    const foreign = list.some(([unit]) => (table.parts(unit)[0].definition.system ?? 'metric') !== 'metric')
    const keep = system === 'metric' ? !foreign : systemOfRegion(keys.region) === system
    if (!keep) list = listFor(REGION_OF_SYSTEM[system] ?? mistake("'metric', 'us' or 'uk'", system))
  }
  const reaches = ([unit, least = 1]: (typeof list)[number]): boolean =>
    !amount || Math.abs(amountIn(table, amount, table.parts(unit)[0]) ?? 0) >= least
  return (list.find(reaches) ?? list.at(-1)!)[0] as U
}
