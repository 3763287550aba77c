import { filterByFirstMatch } from '../units/choices.js'
import { amountIn } from '../units/convert.js'
import { isShort } from '../units/decimal.js'
import { tableOf, type KindOf } from '../units/kind.js'
import { throwExpected } from '../units/throw-expected.js'
import { checkQuantity, sizeIn, type UnitTable, type Unit } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import type { CodeList } from './code-list.js'

/** As databases and JSON write numbers. Examples: `81.650`, `-.5`, `1E-3` */
const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i

/** Reads a number or a decimal string with a unit code. Without a number, the result is `null` whatever the code. */
export function readCoded<U extends string>(
  kind: KindOf<U>,
  codes: CodeList,
  value: unknown,
  code: unknown,
): Quantity<U> | null {
  const given = typeof value === 'string' ? value.trim() : value
  if (given === null || given === undefined || given === '') return null
  const number = typeof given === 'string' && DECIMAL.test(given) ? Number(given) : given
  if (!Number.isFinite(number)) throwExpected('a number or a decimal string', value)
  const unit =
    codes.unitOf(kind, code as string) ?? throwExpected(`a code for a unit of ${kind.definition.id}`, code)
  return { value: (number as number) + 0, unit }
}

function sharesSystem({ definition: { system: a } }: Unit, { definition: { system: b } }: Unit): boolean {
  return (
    a === b || ([a, b].includes('imperial') && [a, b].some((system) => system === 'us' || system === 'uk'))
  )
}

/**
 * Picks a unit with a code to convert to. It prefers an exact result, the same system, an everyday unit and a similar
 * size.
 */
function nearestCodedUnit(table: UnitTable, quantity: Quantity, coded: readonly string[]): Unit {
  const own = table.unit(quantity.unit)
  const fits = (unit: Unit): boolean => amountIn(table, quantity, unit) !== null
  const isExact = (unit: Unit): boolean => fits(unit) && isShort(amountIn(table, quantity, unit)!)
  const isSameSystem = (unit: Unit): boolean => fits(unit) && sharesSystem(own, unit)
  const best =
    filterByFirstMatch(
      table,
      coded,
      (unit) => isExact(unit) && isSameSystem(unit),
      isExact,
      isSameSystem,
      fits,
    ) ?? throwExpected('an amount that a unit with a code can express', quantity)
  const distance = (id: string): number => Math.abs(Math.log(sizeIn(own, table.unit(id))))
  const everyday = best.filter((id) => table.everyday.includes(id))
  return table.unit((everyday.length > 0 ? everyday : best).sort((a, b) => distance(a) - distance(b))[0]!)
}

/**
 * Keeps the entered unit if it has a code and is `allowed`. Otherwise converts to a unit that meets both conditions.
 */
export function writeCoded(
  kind: KindOf,
  codes: CodeList,
  given: Quantity,
  allowed?: readonly string[],
): { value: number; code: string; unit: Unit } {
  const table = tableOf(kind)
  const quantity = checkQuantity(table, given)!
  const hasCode = (id: string): boolean =>
    codes.codeOf(kind, id) !== undefined && (allowed?.includes(id) ?? true)
  const unit = hasCode(quantity.unit)
    ? table.unit(quantity.unit)
    : nearestCodedUnit(table, quantity, kind.units.filter(hasCode))
  return { value: amountIn(table, quantity, unit)!, code: codes.codeOf(kind, unit.id)!, unit }
}
