import { localeFor } from '../../text/locale.js'
import type { Unit } from '../../units/table.js'
import { attempt, EmptyInput, fail, FailureElsewhere, MathError } from '../errors.js'
import { parseExpression } from '../syntax/parser.js'
import type { MathUnit } from '../units/compound.js'
import type { Callable } from '../values/functions.js'
import type { Value } from '../values/value.js'
import { newBudget, run, type Budget, type Context } from './interpreter.js'
import { Measure, toValue, type Amount } from './measure.js'
import { findUnit } from './unit-names.js'

/** An entry that `defineUnits` or a sheet puts in a scope. */
export class Definition {
  /** @internal */
  constructor(
    /** @internal */
    readonly unit: MathUnit | undefined,
    /** @internal */
    readonly resolve?: (budget: Budget) => Value | Callable,
  ) {}

  /** Vue must not wrap it, or units would lose their identity. */
  get __v_skip(): true {
    return true
  }
}

/**
 * The names that an expression may use. Text is read as an expression, and a function gets measures.
 * @example
 * const scope: Scope = { width: new Length(2, 'metre'), load: '50 kN/m', count: 4 }
 */
export type Scope = {
  readonly [name: string]:
    Amount | string | null | undefined | Definition | ((...values: Measure[]) => Amount | string)
}

export interface ContextOptions {
  readonly locale?: string
  /** Units that settle a national word before the locale does. */
  readonly likely?: readonly Unit[]
  readonly budget?: Budget
}

export const entryOf = (scope: Scope, name: string): Scope[string] =>
  Object.hasOwn(scope, name) ? (scope[name] ?? null) : undefined

/** Such text is an amount: in `'50 kN/m'` the `m` is a metre, whatever else is in scope. */
const NUMBER_THEN_UNIT = /^[-+\d\s.,/±]*\d(e[+-]?\d+)?\s*[\p{L}°%'"]/u

/** A failure in another text is reported at the name that leads to it. */
export function through<T>(name: string, work: () => T): T {
  const result = attempt(work)
  if (!(result instanceof MathError)) return result
  if (result instanceof EmptyInput) throw new EmptyInput('domain', `“${name}” has no value yet.`)
  const needsNoName =
    result.code === 'cycle' || result.code === 'too-long' || result instanceof FailureElsewhere
  throw new FailureElsewhere(result.code, needsNoName ? result.message : `In “${name}”: ${result.message}`)
}

export function createContext(scope: Scope, options: ContextOptions = {}): Context {
  const { budget = newBudget(), likely } = options
  const locale = localeFor(options.locale)
  const units = new Map<string, MathUnit | undefined>()
  const variables = new Map<string, Value | Callable | undefined>()
  const open = new Set<string>()

  function unit(name: string): MathUnit | undefined {
    if (!units.has(name)) {
      const entry = entryOf(scope, name)
      units.set(name, (entry instanceof Definition && entry.unit) || findUnit(name, locale, likely))
    }
    return units.get(name)
  }

  function read(entry: Amount | string | null): Value {
    if (typeof entry !== 'string' || !entry.trim()) return toValue(typeof entry === 'string' ? null : entry)
    const node = parseExpression(entry, locale)
    const amountFirst = NUMBER_THEN_UNIT.test(entry)
    const value = run(node, {
      ...context,
      variable: (name) => (amountFirst && unit(name) ? undefined : variable(name)),
    })
    return new Measure(value).exact
  }

  function callable(name: string, work: (...values: Measure[]) => Amount | string): Callable {
    const call = (...values: Value[]): Value =>
      through(name, () => {
        try {
          return read(work(...values.map((value) => new Measure(value, unit))))
        } catch (error) {
          if (error instanceof MathError) throw error
          return fail('domain', error instanceof Error ? error.message : 'This has no value.')
        }
      })
    return { least: work.length, most: Infinity, call }
  }

  function resolve(name: string): Value | Callable | undefined {
    const entry = entryOf(scope, name)
    if (entry === undefined) return
    if (entry instanceof Definition) return entry.resolve?.(budget)
    if (typeof entry === 'function') return callable(name, entry)
    if (open.has(name)) fail('cycle', `“${name}” depends on itself.`)
    open.add(name)
    return through(name, () => read(entry))
  }

  function variable(name: string): Value | Callable | undefined {
    if (!variables.has(name)) variables.set(name, resolve(name))
    return variables.get(name)
  }

  const context: Context = { budget, variable, unit }
  return context
}
