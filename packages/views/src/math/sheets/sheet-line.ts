import { attempt, EmptyInputError, fail, MathError } from '../errors.js'
import { measureOf, toResult, type MathResult } from '../evaluation/evaluate.js'
import { isConstant, newBudget, evaluateNode, withVariables } from '../evaluation/interpreter.js'
import {
  createContext,
  Definition,
  bindingOf,
  reportErrorsAt,
  vocabularyOf,
  type Scope,
} from '../evaluation/scope.js'
import { findUnit } from '../evaluation/unit-names.js'
import { parseStatement } from '../syntax/parser.js'
import { freeNames, type Statement } from '../syntax/tree.js'
import { NAME } from '../syntax/patterns.js'
import { builtIn, isRedefinable } from '../values/functions.js'
import { layeredScope } from './layered-scope.js'
import { unitUsesOf, warningsFor } from './warnings.js'

/**
 * One evaluated line of a sheet. It stays the same object until its text or one of its inputs changes.
 * @example
 * const [line] = new Sheet(['a = 5 kN']).lines
 */
export interface SheetLine {
  readonly text: string
  /** What the line defines, if anything. */
  readonly name: string | undefined
  /** `null` for a blank line, a `#` comment, or a valid function definition. */
  readonly result: MathResult | null
  /** Set if the line may not mean what the user intended, as when an undefined letter is read as a unit. */
  readonly warning: string | undefined
  /** The names that the line can use. */
  readonly scope: Scope
  /** The locale that its numbers are read in. */
  readonly locale: string | undefined
}

export interface ParsedLine {
  readonly text: string
  readonly name: string | undefined
  readonly statement: Statement | MathError | undefined
  readonly uses: readonly string[]
}

/** A line, and what its name stands for in the lines that use it. */
export interface EvaluatedLine {
  readonly line: SheetLine
  readonly binding: Scope[string]
  /** The steps of the budget that evaluating it used. */
  readonly steps: number
}

/**
 * Matches `a =` or `f(x) =`. A line that does not parse must still define its name, or other lines would read that name
 * as a unit.
 */
const DEFINED_NAME = /* @__PURE__ */ new RegExp(`^\\s*(${NAME.source})(?:\\(([^=]*)\\))?\\s*=`, 'u')

/** Parses a line. With no scope, every name counts as a variable, so `uses` lists every possible dependency. */
export function parseLine(text: string, locale?: string, scope?: Scope): ParsedLine {
  const code = text.replace(/#.*/s, '')
  const vocabulary = vocabularyOf(scope, { locale })
  const parameters = DEFINED_NAME.exec(code)?.[2]?.split(/[\s,;]+/) ?? []
  const isVariable = (name: string): boolean =>
    !scope || parameters.includes(name) || vocabulary.isVariable(name)
  const statement = code.trim()
    ? attempt(() => parseStatement(code, { ...vocabulary, isVariable }))
    : undefined
  if (!statement || statement instanceof MathError)
    return { text, statement, name: DEFINED_NAME.exec(code)?.[1], uses: [] }
  const uses = new Set(freeNames(statement.body, statement.parameters).map(({ name }) => name))
  return { text, statement, name: statement.name, uses: [...uses] }
}

/** The units that a line uses outside any written amount, when `variables` are defined. */
export function bareUnitsOf(
  text: string,
  variables: readonly string[],
  outer: Scope,
  locale?: string,
): string[] {
  const scope = layeredScope(Object.fromEntries(variables.map((name) => [name, 1])), outer)
  const { statement } = parseLine(text, locale, scope)
  if (!statement || statement instanceof MathError) return []
  return unitUsesOf(statement, scope).flatMap(({ name, isInAmount }) => (isInAmount ? [] : name))
}

/** Whether the name is already defined, so that a later line cannot define it for the lines above. */
export const isReserved = (name: string, scope: Scope): boolean =>
  bindingOf(scope, name) !== undefined ||
  isConstant(name) ||
  name === 'sum' ||
  (!!builtIn(name) && !isRedefinable(name) && !findUnit(name))

/** The binding of a line that failed. Using it throws an error that names that line. */
export const failedDefinition = (name: string, cause: MathError): Definition =>
  new Definition(undefined, () => {
    if (cause instanceof EmptyInputError) throw new EmptyInputError('domain', `“${name}” has no value yet.`)
    return fail(
      cause.code,
      cause.code === 'cycle' ? `“${name}” is part of a circular definition.` : `“${name}” has an error.`,
    )
  })

function defineFunction(
  { name = '', parameters = [], body }: Statement,
  scope: Scope,
  locale?: string,
): Definition {
  for (const used of freeNames(body, parameters)) {
    if (!isReserved(used.name, scope) && !findUnit(used.name) && !builtIn(used.name))
      fail('unknown-name', `“${used.name}” is not a known name or unit.`, used)
    // Resolving each name now reports its error on this line, and subscribes the line to the views that it uses.
    const failure = attempt(() => createContext(scope, { locale }).variable(used.name))
    if (failure instanceof MathError) throw Object.assign(failure, { span: used })
  }
  return new Definition(undefined, (budget) => ({
    minArguments: parameters.length,
    maxArguments: parameters.length,
    call: (...values) => {
      const variables = new Map(parameters.map((parameter, index) => [parameter, values[index]!]))
      return reportErrorsAt(name, () =>
        evaluateNode(body, withVariables(createContext(scope, { locale, budget }), variables)),
      )
    },
  }))
}

/** The only line that a sheet shows when it is over the size limit. */
export function tooLongLine(scope: Scope, locale?: string): SheetLine {
  const error = new MathError('too-long', 'A sheet holds up to 100,000 lines and 5,000,000 characters.')
  return { text: '', name: undefined, result: toResult(error, ''), warning: undefined, scope, locale }
}

/** A line that is skipped because the sheet has used up `MAX_STEPS`. */
export function skippedLine({ text, name }: ParsedLine, scope: Scope, locale?: string): EvaluatedLine {
  const error = new MathError('too-long', 'This sheet takes too much work.')
  const line = { text, name, result: toResult(error, text), warning: undefined, scope, locale }
  return { line, binding: failedDefinition(name ?? '', error), steps: 0 }
}

export function evaluateLine(
  { text, name }: ParsedLine,
  scope: Scope,
  unitsDefinedBelow: readonly string[],
  locale?: string,
): EvaluatedLine {
  // Parse again with the scope, as the tree depends on which names are variables.
  const { statement } = parseLine(text, locale, scope)
  const isRead = !!statement && !(statement instanceof MathError)
  const budget = newBudget()
  const warnings = new Set(isRead ? warningsFor(statement, scope, unitsDefinedBelow) : [])
  function warn(message: string | undefined): void {
    if (message) warnings.add(message)
  }
  const outcome = isRead
    ? attempt(() =>
        statement.parameters
          ? defineFunction(statement, scope, locale)
          : measureOf(statement.body, scope, { locale, budget, warn }),
      )
    : statement
  const result = !outcome || outcome instanceof Definition ? null : toResult(outcome, text)
  return {
    line: { text, name, result, warning: [...warnings].join(' ') || undefined, scope, locale },
    binding: outcome instanceof MathError ? failedDefinition(name ?? '', outcome) : outcome,
    steps: newBudget().steps - Math.max(0, budget.steps),
  }
}
