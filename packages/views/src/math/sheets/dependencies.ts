import { isNewerUnit, findUnit } from '../evaluation/unit-names.js'
import type { Scope } from '../evaluation/scope.js'
import { isReserved, type ParsedLine } from './sheet-line.js'

/** Where the names of one line come from. */
export interface LineDependencies {
  /** The line that defines each name: the nearest above, or else a later one. */
  readonly sources: Map<string, number>
  /** The names that are units, and that only a later line defines. */
  readonly unitsDefinedBelow: readonly string[]
}

/** The units that a line uses outside any written amount, when the given names are variables. */
type BareUnits = (line: ParsedLine, variables: readonly string[]) => readonly string[]

function findDependencies(
  lines: readonly ParsedLine[],
  scope: Scope,
  bareUnitsOf: BareUnits,
): LineDependencies[] {
  const first = new Map(lines.map(({ name }, index) => [name, index] as const).reverse())
  const above = new Map<string | undefined, number>()
  return lines.map((line, index) => {
    const sources = new Map<string, number>()
    const unitsDefinedBelow: string[] = []
    for (const used of line.uses) {
      if (above.has(used)) sources.set(used, above.get(used)!)
      else if (!first.has(used) || isReserved(used, scope)) continue
      else if (!findUnit(used)) sources.set(used, first.get(used)!)
      else if (first.get(used) !== index) unitsDefinedBelow.push(used)
    }
    // A later `m = 2 kg` must leave `6 m` above it in metres, as stored sheets rely on that. The later line wins only
    // if the name is used outside an amount, or is a unit that the first release lacked.
    const bare = unitsDefinedBelow.length > 0 ? bareUnitsOf(line, [...sources.keys()]) : []
    for (const used of unitsDefinedBelow)
      if (bare.includes(used) || isNewerUnit(used)) sources.set(used, first.get(used)!)
    above.set(line.name, index)
    return { sources, unitsDefinedBelow }
  })
}

/**
 * Orders each line after its sources, by Kahn's algorithm. `cyclic` has the lines that are in a cycle or depend on one.
 */
function topologicalSort(dependencies: readonly LineDependencies[]): { sorted: number[]; cyclic: number[] } {
  const dependents = dependencies.map((): number[] => [])
  dependencies.forEach(({ sources }, index) => sources.forEach((source) => dependents[source]!.push(index)))
  const waiting = dependencies.map(({ sources }) => sources.size)
  const sorted = [...dependencies.keys()].filter((index) => !waiting[index])
  // `sorted` grows as it is walked: a line joins it when the last of its sources has.
  for (const index of sorted) {
    for (const dependent of dependents[index]!) {
      waiting[dependent]!--
      if (waiting[dependent] === 0) sorted.push(dependent)
    }
  }
  return { sorted, cyclic: [...dependencies.keys()].filter((index) => waiting[index]) }
}

/** Finds each line's dependencies, and the order in which to evaluate the lines. */
export function orderLines(
  lines: readonly ParsedLine[],
  scope: Scope,
  bareUnitsOf: BareUnits,
): { dependencies: LineDependencies[]; order: number[] } {
  const dependencies = findDependencies(lines, scope, bareUnitsOf)
  // The first sort only finds cycles. In one, a name that is also a unit goes back to being the unit, as in `c = 2 M`
  // above `M = c * 58 g/mol`. The second sort orders the graph without those edges.
  for (const index of topologicalSort(dependencies).cyclic)
    for (const name of dependencies[index]!.unitsDefinedBelow) dependencies[index]!.sources.delete(name)
  const { sorted, cyclic } = topologicalSort(dependencies)
  return { dependencies, order: [...sorted, ...cyclic] }
}
