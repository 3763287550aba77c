import { attempt, MathError } from '../errors.js'
import { isConstant, evaluateNode } from '../evaluation/interpreter.js'
import { createContext, vocabularyOf, type Scope } from '../evaluation/scope.js'
import { findUnit, isNewerUnit } from '../evaluation/unit-names.js'
import {
  divisorsBeforeProducts,
  ambiguitiesIn,
  fractionsBeforeProducts,
  freeNames,
  namesAfterNumbers,
  type Statement,
} from '../syntax/tree.js'
import { classifyNames, type NameUses, type UnitUse } from '../syntax/unit-uses.js'
import { dimensionPhrase } from '../units/catalogue.js'
import { hasUnit } from '../values/value.js'

function namesIn({ body, parameters }: Statement, scope: Scope, alsoUnits: readonly string[] = []): NameUses {
  const { isVariable } = vocabularyOf(scope)
  const isUnit = (name: string): boolean =>
    alsoUnits.includes(name) || (!isVariable(name) && !isConstant(name) && !!findUnit(name))
  const units = new Set([...new Set(freeNames(body, parameters).map(({ name }) => name))].filter(isUnit))
  return classifyNames(body, (name) => units.has(name))
}

/** The names that a line takes for units, or would if `alsoUnits` were not variables. */
export const unitUsesOf = (statement: Statement, scope: Scope, alsoUnits?: readonly string[]): UnitUse[] =>
  namesIn(statement, scope, alsoUnits).units

function shadowedUnitWarning(
  { body, parameters = [] }: Statement,
  scope: Scope,
  variablesInUnits: readonly string[],
): string | undefined {
  const { isVariable } = vocabularyOf(scope)
  const name = [...namesAfterNumbers(body), ...variablesInUnits].find(
    (used) => !parameters.includes(used) && isVariable(used) && findUnit(used),
  )
  return (
    name &&
    `“${name}” is the variable here, not the unit. Write “* ${name}” to say so, or spell out the unit.`
  )
}

/**
 * Warns when a later line's `m` shadows the unit in `x m`, where `x` is a plain number. Earlier releases read that as a
 * length.
 */
function shadowedByLaterLineWarning(
  statement: Statement,
  scope: Scope,
  unitsDefinedBelow: readonly string[],
): string | undefined {
  const { isVariable } = vocabularyOf(scope)
  const shadowed = unitsDefinedBelow.filter((name) => isVariable(name) && !isNewerUnit(name))
  if (shadowed.length === 0) return
  const context = createContext(scope)
  const followsPlainNumber = ({ before }: UnitUse): boolean => {
    if (!before || ![' ', '*', '/'].includes(before.operator)) return false
    const value = before.ending ? undefined : attempt(() => evaluateNode(before.node, context))
    return !value || (!(value instanceof MathError) && !hasUnit(value))
  }
  const use = unitUsesOf(statement, scope, shadowed).find(
    (each) => shadowed.includes(each.name) && followsPlainNumber(each),
  )
  return use
    ? `“${use.name}” is the variable of a later line here, not the unit. Move that line up to say so, or spell out the unit.`
    : undefined
}

function undefinedNameWarning(
  uses: readonly UnitUse[],
  unitsDefinedBelow: readonly string[],
): string | undefined {
  const later = uses.find(({ name }) => unitsDefinedBelow.includes(name))
  if (later)
    return `“${later.name}” is the unit here, not the variable of a later line. Move that line up, or spell out the unit.`
  const isPerSecond = ({ name, before }: UnitUse): boolean =>
    name === 's' && before?.operator === '/' && before.ending === 'number'
  const letter = uses.find((use) => /^\p{L}$/u.test(use.name) && !use.isInAmount && !isPerSecond(use))?.name
  return (
    letter &&
    `“${letter}” is not defined, so it is read as a unit: 1 ${letter}, ${dimensionPhrase([[findUnit(letter)!, 1]])}. Define it, or write “1 ${letter}” to say so.`
  )
}

function slashBeforeProductWarning({ body, parameters = [] }: Statement, scope: Scope): string | undefined {
  const { isVariable } = vocabularyOf(scope)
  const isFactor = (used: string): boolean =>
    parameters.includes(used) || isVariable(used) || isConstant(used)
  const [[fraction], [divisor]] = [
    fractionsBeforeProducts(body, isFactor),
    divisorsBeforeProducts(body, isFactor),
  ]
  if (fraction)
    return `“${fraction}” multiplies all that follows it here. To divide by that, put it in brackets.`
  return (
    divisor &&
    `What follows “/${divisor}” divides too here. To multiply by it, write “/${divisor} *”. To divide, put both in brackets.`
  )
}

/**
 * The warnings that a line's text gives rise to. `unitsDefinedBelow` has the unit names that a later line defines as
 * variables.
 */
export function warningsFor(
  statement: Statement,
  scope: Scope,
  unitsDefinedBelow: readonly string[],
): string[] {
  const { units, variablesInUnits } = namesIn(statement, scope)
  return [
    shadowedUnitWarning(statement, scope, variablesInUnits) ??
      shadowedByLaterLineWarning(statement, scope, unitsDefinedBelow),
    slashBeforeProductWarning(statement, scope),
    undefinedNameWarning(units, unitsDefinedBelow),
    ambiguitiesIn(statement.body)[0]?.message,
  ].flatMap((warning) => warning ?? [])
}
