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
const THE_WORLD = '001'

export const systemOfRegion = (region: string): UnitSystem => SYSTEM_OF_REGION[region] ?? 'metric'

export function localeKeys(tag: string): LocaleKeys {
  const locale = checkLocale(tag)
  const subtags = `${locale}`.split('-')
  const keys = subtags.includes('u') ? subtags.slice(subtags.indexOf('u')) : []
  const valueOf = (key: string): string => (keys.includes(key) && keys[keys.indexOf(key) + 1]) || ''
  // "und" names no place, though `maximize` would put it in the US.
  const ownRegion = (subtags[0] === 'und' ? locale : locale.maximize()).region
  return {
    region: (REGION_OF_KEY.exec(valueOf('rg'))?.[0] ?? ownRegion ?? THE_WORLD).toUpperCase(),
    system: SYSTEM_OF_KEY[valueOf('ms')],
    temperature: TEMPERATURE_OF_KEY[valueOf('mu')],
  }
}
