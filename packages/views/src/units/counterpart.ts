import { inEverySystem, inSystem, isUKFallback, narrow } from './choices.js'
import { memoise } from './memoise.js'
import { isScale, sizeIn, smallest, type UnitTable, type Unit } from './table.js'
import type { UnitSystem } from './types.js'

/** How many times larger or smaller a match can be. An ounce is 28 grams, but 28,000 milligrams. */
const FURTHEST_EVERYDAY_MATCH = 30
const FURTHEST_OFFERED_MATCH = 2000

/** The unit that stands in for `home` under a system. One that all systems share stays. */
export function counterpart(
  table: UnitTable,
  home: string,
  system: UnitSystem,
  allowedUnits?: readonly string[],
): string {
  const own = table.parts(home)[0]
  const { counterparts = [], series, inBritain } = own.definition
  if (system === 'uk' && !allowedUnits) {
    if (inBritain) return inBritain
    if (table.definition.isMetricInBritain) return counterpart(table, home, 'metric')
  }
  const fits = (unit: Unit): boolean => inSystem(unit, system)
  if (fits(own) || (inEverySystem(own) && !allowedUnits)) return home

  const namedThat = (test: (unit: Unit) => boolean): string | undefined =>
    counterparts.find((id) => test(table.unit(id)) && (allowedUnits?.includes(id) ?? true))
  const hasOwnUnits = (allowedUnits ?? table.everyday).some((name) => fits(table.parts(name)[0]))
  const named =
    namedThat(fits) ??
    (hasOwnUnits && system !== 'metric'
      ? undefined
      : namedThat((unit) => isUKFallback(unit, system) || inEverySystem(unit)))
  if (named) return named
  if (!allowedUnits && counterparts.includes(own.id)) return home
  const candidates = narrow(
    table,
    allowedUnits ?? table.everyday,
    fits,
    (unit) => isUKFallback(unit, system),
    (unit) => inEverySystem(unit) && unit.definition.series === series,
    inEverySystem,
  )
  const distance = (name: string): number => Math.abs(Math.log(sizeIn(own, smallest(table.parts(name)))))
  const nearest = candidates?.reduce((kept, name) => (distance(name) < distance(kept) ? name : kept))
  // A list on offer is the application's word that its units go together, so it may reach further.
  const reach = allowedUnits ? FURTHEST_OFFERED_MATCH : FURTHEST_EVERYDAY_MATCH
  // Metric has prefixes for every size, so nothing is too far from it.
  const isMatch =
    nearest &&
    (system === 'metric' ||
      !isScale(own) ||
      !isScale(table.parts(nearest)[0]) ||
      distance(nearest) <= Math.log(reach))
  return isMatch ? nearest : home
}

type BySystem = { [System in UnitSystem]?: string }

const everyday = /* @__PURE__ */ memoise<UnitTable, Unit, BySystem>(() => ({}))

/** The same among the everyday units, computed once: a toggle asks for it for every view. */
export const everydayCounterpart = (table: UnitTable, unit: Unit, system: UnitSystem): string =>
  (everyday(table, unit)[system] ??= counterpart(table, unit.id, system))
