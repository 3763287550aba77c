import type { UnitSystem } from '../units/types.js'

/** What a locale says about units, through its region and its `-u-rg`, `-u-ms` and `-u-mu` keys. */
export interface LocaleKeys {
  readonly region: string
  readonly system: UnitSystem | undefined
  readonly temperature: string | undefined
}

export const SYSTEMS: readonly UnitSystem[] = ['metric', 'us', 'uk']

export const systemOfRegion = (region: string): UnitSystem =>
  /US|LR/.test(region) ? 'us' : /GB|MM/.test(region) ? 'uk' : 'metric'

export function localeKeys(tag: string): LocaleKeys {
  const locale = new Intl.Locale(tag)
  const keys = /-u(-.*)/.exec(`${locale}`)?.[1] ?? ''
  // "und" names no place, though `maximize` would put it in the US.
  const region =
    /-rg-([a-z]{2}|\d{3})/.exec(keys)?.[1] ?? (/^und\b/i.test(tag) ? locale : locale.maximize()).region
  return {
    region: region?.toUpperCase() ?? '001',
    system: /-ms-(metric|u[sk](?=system))/.exec(keys)?.[1] as UnitSystem | undefined,
    temperature: /-mu-(celsius|kelvin|fahrenhe)/.exec(keys)?.[1]?.replace('nhe', 'nheit'),
  }
}
