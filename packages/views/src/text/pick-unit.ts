import type { Unit } from '../units/table.js'
import type { Locale } from './locale.js'
import { symbolOf } from './names.js'

/** Whose pint, cup or spoon a word means in a region, likeliest first. */
function variantsIn(region: string): string[] {
  if (region === 'US') return ['US']
  if (region === 'AU') return ['AU', 'Metric', 'UK']
  return ['GB', 'IE', 'CA', 'NZ'].includes(region) ? ['Metric', 'UK'] : ['Metric', 'US']
}

function differOnlyInCase(units: readonly Unit[]): boolean {
  const symbols = units.map(symbolOf)
  return new Set(symbols.map((symbol) => symbol.toLowerCase())).size < new Set(symbols).size
}

/** Settles a shared word by each list of likely units in turn, then by the locale's country. */
export function pickUnit(
  meanings: readonly Unit[],
  locale: Locale,
  ...likely: (readonly Unit[])[]
): Unit | undefined {
  // A guess between mW and MW would be a billion times out.
  if (differOnlyInCase(meanings)) return
  for (const units of likely) {
    const narrowed = meanings.filter((unit) => units.includes(unit))
    if (narrowed.length > 0) meanings = narrowed
  }
  if (meanings.length < 2) return meanings[0]
  return variantsIn(locale.region)
    .map((variant) => meanings.find((unit) => unit.definition.variant === variant))
    .find(Boolean)
}
