import { inEverySystem, inSystem, isUKFallback, filterByFirstMatch } from './choices.js'
import { memoise } from './memoise.js'
import { isScale, sizeIn, smallest, type UnitTable, type Unit } from './table.js'
import type { UnitSystem } from './types.js'

/** The largest size ratio between a unit and its counterpart. Ounces match grams (28), not milligrams (28,000). */
const MAX_EVERYDAY_RATIO = 30
const MAX_ALLOWED_RATIO = 2000

/**
 * The unit that replaces the display unit `home` in `system`, as inches replace centimetres. A unit that all systems
 * share is kept, unless `allowedUnits` is given.
 */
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
  const candidates = filterByFirstMatch(
    table,
    allowedUnits ?? table.everyday,
    fits,
    (unit) => isUKFallback(unit, system),
    (unit) => inEverySystem(unit) && unit.definition.series === series,
    inEverySystem,
  )
  const distance = (name: string): number => Math.abs(Math.log(sizeIn(own, smallest(table.parts(name)))))
  const nearest = candidates?.reduce((kept, name) => (distance(name) < distance(kept) ? name : kept))
  // By listing `allowedUnits`, the application says that they belong together, so a larger ratio is accepted.
  const maxRatio = allowedUnits ? MAX_ALLOWED_RATIO : MAX_EVERYDAY_RATIO
  // Metric has a prefix for every size, so the nearest metric unit is always accepted.
  const isMatch =
    nearest &&
    (system === 'metric' ||
      !isScale(own) ||
      !isScale(table.parts(nearest)[0]) ||
      distance(nearest) <= Math.log(maxRatio))
  return isMatch ? nearest : home
}

type BySystem = { [System in UnitSystem]?: string }

const everyday = /* @__PURE__ */ memoise<UnitTable, Unit, BySystem>(() => ({}))

/** `counterpart` among the everyday units. It is cached because every view calls it when the system changes. */
export const everydayCounterpart = (table: UnitTable, unit: Unit, system: UnitSystem): string =>
  (everyday(table, unit)[system] ??= counterpart(table, unit.id, system))
