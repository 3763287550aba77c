import { inEverySystem, inSystem, isUKFallback, narrow } from '../units/choices.js'
import { cached } from '../units/memoise.js'
import { sizeIn, smallest, type Table, type Unit } from '../units/table.js'
import type { UnitSystem } from '../units/types.js'

/** The unit that stands in for `home` under a system. One that all systems share stays. */
export function counterpart(
  table: Table,
  home: string,
  system: UnitSystem,
  offered?: readonly string[],
): string {
  const own = table.parts(home)[0]
  const { counterparts = [], series } = own.definition
  const fits = (unit: Unit): boolean => inSystem(unit, system)
  if (fits(own) || (inEverySystem(own) && !offered)) return home

  const named = counterparts.find((id) => fits(table.unit(id)) && (offered?.includes(id) ?? true))
  if (named) return named
  const candidates = narrow(
    table,
    offered ?? table.everyday,
    fits,
    (unit) => isUKFallback(unit, system),
    (unit) => inEverySystem(unit) && unit.definition.series === series,
    inEverySystem,
  )
  const distance = (name: string): number => Math.abs(Math.log(sizeIn(own, smallest(table.parts(name)))))
  return candidates?.reduce((nearest, name) => (distance(name) < distance(nearest) ? name : nearest)) ?? home
}

type BySystem = { [System in UnitSystem]?: string }

const everyday = /* @__PURE__ */ new WeakMap<Unit, BySystem>()

/** The same among the everyday units, computed once: a toggle asks for it for every view. */
export const everydayCounterpart = (table: Table, unit: Unit, system: UnitSystem): string =>
  (cached(everyday, unit, (): BySystem => ({}))[system] ??= counterpart(table, unit.id, system))
