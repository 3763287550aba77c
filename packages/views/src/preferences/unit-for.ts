import { purposeOf } from '../text/purpose.js'
import { checkDisplayUnit, inEverySystem, inSystem, ifAllowed } from '../units/choices.js'
import { counterpart, everydayCounterpart } from '../units/counterpart.js'
import { memoise } from '../units/memoise.js'
import type { UnitTable } from '../units/table.js'
import type { KindDefinition, UnitsByRegion, UnitSystem } from '../units/types.js'
import { forRegion, systemOfRegion, type LocaleKeys } from './locale-keys.js'

export type UnitsByKind = { readonly [kindId: KindDefinition['id']]: string }

/** The preferences that affect the choice of unit. */
export interface ResolvedPreferences {
  readonly system: UnitSystem
  /** The system, if the person or the locale's `-u-ms` key names one. */
  readonly namedSystem: UnitSystem | undefined
  readonly keys: LocaleKeys
  readonly units: UnitsByKind
  readonly defaults: UnitsByKind
}

/** The options of a view or widget that affect the choice of unit. */
export interface UnitRequest {
  readonly units?: readonly string[]
  readonly usage?: string
  readonly systemUnits?: { readonly [System in UnitSystem]?: string }
}

/** Saved preferences may name a unit that this application's kind lacks. */
function knownUnit(table: UnitTable, unit: string | undefined): string | undefined {
  try {
    return unit && checkDisplayUnit(table, unit)
  } catch {
    return undefined
  }
}

/** The unit stored in `units` for this kind or purpose, if it is valid. */
export const ownUnitIn = (units: UnitsByKind, table: UnitTable): string | undefined =>
  knownUnit(table, units[table.definition.id])

/** Like `ownUnitIn`, but falls back to the kind in `follows`, as gauge pressure follows pressure. Purposes do not. */
function unitIn(units: UnitsByKind, table: UnitTable): string | undefined {
  const { follows, purpose } = table.definition
  const followed = follows && !purpose ? follows.units[units[follows.kindId]!] : undefined
  return ownUnitIn(units, table) ?? knownUnit(table, followed)
}

/** Maps a unit through `follows`, so that `celsius` gives the matching unit of temperature difference. */
const asOwnDegree = (table: UnitTable, unit: string | undefined): string | undefined =>
  knownUnit(table, table.definition.follows?.units[unit!] ?? unit)

function unitOfLocale(table: UnitTable, { temperature }: LocaleKeys): string | undefined {
  const isTemperature = temperature && (table.definition.follows?.kindId ?? table.kindId) === 'temperature'
  return isTemperature ? asOwnDegree(table, temperature) : undefined
}

/** The region's unit, unless it conflicts with an explicit system: a Canadian who chooses metric gets centimetres. */
function unitOfRegion(
  table: UnitTable,
  regions: UnitsByRegion | undefined,
  { keys, namedSystem }: ResolvedPreferences,
): string | undefined {
  const unit = regions && asOwnDegree(table, forRegion(regions, keys.region))
  if (!unit || !namedSystem) return unit
  const [first] = table.parts(unit)
  const fits = inSystem(first, namedSystem) || inEverySystem(first)
  return fits && namedSystem === systemOfRegion(keys.region) ? unit : undefined
}

function findNamedUnit(
  table: UnitTable,
  choices: ResolvedPreferences,
  request: UnitRequest,
  allowed: readonly string[] | undefined,
  unitOfUsage: (usage: string) => string | undefined,
): string | undefined {
  const ofSystem = ({ systemUnits, usage }: UnitRequest): string | undefined =>
    ifAllowed(
      allowed,
      systemUnits?.[choices.system] && checkDisplayUnit(table, systemUnits[choices.system]!),
    ) ?? ifAllowed(allowed, usage && unitOfUsage(usage))
  const purpose = purposeOf(table)
  return (
    ifAllowed(allowed, unitIn(choices.units, table)) ??
    ifAllowed(allowed, unitIn(choices.defaults, table)) ??
    ifAllowed(allowed, unitOfLocale(table, choices.keys)) ??
    ofSystem(request) ??
    (purpose && (ifAllowed(allowed, unitOfRegion(table, purpose.regions, choices)) ?? ofSystem(purpose)))
  )
}

const sharedAnswers = /* @__PURE__ */ memoise((choices: ResolvedPreferences, table: UnitTable) => ({
  unit: findNamedUnit(table, choices, {}, undefined, () => undefined),
}))

/** The unit that the preferences call for regardless of the entered unit, if there is one and `allowed` includes it. */
export const namedUnit: typeof findNamedUnit = (table, choices, request, allowed, unitOfUsage) =>
  // Every view calls this when the system changes. Most have no options of their own, so they share a cached result.
  allowed || request.systemUnits || request.usage || purposeOf(table)?.usage
    ? findNamedUnit(table, choices, request, allowed, unitOfUsage)
    : sharedAnswers(choices, table).unit

/** The unit to show in place of the entered unit, `home`, when `namedUnit` gives none. */
export function counterpartFor(
  table: UnitTable,
  choices: ResolvedPreferences,
  home: string,
  allowedUnits?: readonly string[],
): string {
  const { regions } = table.definition
  const regional =
    regions && !inEverySystem(table.parts(home)[0]) ? unitOfRegion(table, regions, choices) : undefined
  const single = !allowedUnits && table.byName.get(home)
  return (
    ifAllowed(allowedUnits, regional) ??
    (single
      ? everydayCounterpart(table, single, choices.system)
      : counterpart(table, home, choices.system, allowedUnits))
  )
}
