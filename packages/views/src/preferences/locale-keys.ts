import { checkLocale } from '../text/locale.js'
import type { UnitSystem } from '../units/types.js'

/** What a locale says about units, through its region and its `-u-rg`, `-u-ms` and `-u-mu` keys. */
export interface LocaleKeys {
  readonly region: string
  readonly system: UnitSystem | undefined
  readonly temperature: string | undefined
}

export const SYSTEMS: readonly UnitSystem[] = ['metric', 'us', 'uk']

const SYSTEM_OF_REGION: Readonly<Record<string, UnitSystem>> = { US: 'us', LR: 'us', GB: 'uk', MM: 'uk' }
const SYSTEM_OF_KEY: Readonly<Record<string, UnitSystem>> = {
  metric: 'metric',
  ussystem: 'us',
  uksystem: 'uk',
}
const TEMPERATURE_OF_KEY: Readonly<Record<string, string>> = {
  celsius: 'celsius',
  kelvin: 'kelvin',
  fahrenhe: 'fahrenheit',
}
/** The `rg` key pads its region. Examples: `gb` of `gbzzzz`, `419` of `419zzzz` */
const REGION_OF_KEY = /^([a-z]{2}|\d{3})/
/** The private-use part of a tag, which may contain subtags that look like keys. Example: `-x-u-ms-metric` */
const PRIVATE_USE = /-x-.*/
const THE_WORLD = '001'

export const systemOfRegion = (region: string): UnitSystem => SYSTEM_OF_REGION[region] ?? 'metric'

/** Looks up a region in a record whose keys are lists of regions. The key `''` is the fallback. */
export const forRegion = <Value>(
  byRegions: Readonly<Record<string, Value>>,
  region: string,
): Value | undefined =>
  Object.entries(byRegions).find(([regions]) => regions.split(' ').includes(region))?.[1] ?? byRegions['']

/** CLDR ignores an `rg` key that names no real region. `ZZ` is its code for an unknown one. */
function regionOfKey(key: string): string | undefined {
  const code = REGION_OF_KEY.exec(key)?.[0].toUpperCase()
  const isReal =
    code && code !== 'ZZ' && new Intl.DisplayNames('en', { type: 'region', fallback: 'none' }).of(code)
  return isReal ? code : undefined
}

export function localeKeys(tag: string): LocaleKeys {
  const locale = checkLocale(tag)
  const subtags = `${locale}`.replace(PRIVATE_USE, '').split('-')
  const keys = subtags.includes('u') ? subtags.slice(subtags.indexOf('u')) : []
  const valueOf = (key: string): string => (keys.includes(key) && keys[keys.indexOf(key) + 1]) || ''
  // The undetermined locale `und` has no region, but `maximize` would give it `US`.
  const ownRegion = (subtags[0] === 'und' ? locale : locale.maximize()).region
  return {
    region: regionOfKey(valueOf('rg')) ?? ownRegion ?? THE_WORLD,
    system: SYSTEM_OF_KEY[valueOf('ms')],
    temperature: TEMPERATURE_OF_KEY[valueOf('mu')],
  }
}
