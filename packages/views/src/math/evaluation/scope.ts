import { localeOf, type LanguageOptions } from '../../text/language.js'
import { multiply, toRatio } from '../../units/ratio.js'
import type { Unit } from '../../units/table.js'
import { attempt, EmptyInput, fail, FailureElsewhere, MathError } from '../errors.js'
import { parseExpression } from '../syntax/parser.js'
import type { Vocabulary } from '../syntax/vocabulary.js'
import type { MathUnit } from '../units/compound.js'
import { SI_PREFIXES } from '../units/prefixes.js'
import { speltUnit } from '../units/spelt-units.js'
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

export interface ContextOptions extends LanguageOptions, Pick<Context, 'warn'> {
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

/** A unit of `defineUnits`, perhaps with a prefix: `kiloegg`. */
function definedUnit(name: string, scope: Scope): MathUnit | undefined {
  const own = (stem: string): MathUnit | undefined => {
    const entry = entryOf(scope, stem)
    return entry instanceof Definition ? entry.unit : undefined
  }
  for (const prefix of SI_PREFIXES) {
    const written = [prefix.name, prefix.symbol].find(
      (lead) => name.startsWith(lead) && own(name.slice(lead.length)),
    )
    const stem = written && own(name.slice(written.length))
    if (stem) return { ...stem, symbol: name, scale: multiply(toRatio(prefix.factor), stem.scale) }
  }
}

export function vocabularyOf(scope: Scope = {}, options: ContextOptions = {}): Vocabulary {
  const locale = localeOf(options)
  const units = new Map<string, MathUnit | undefined>()
  function unit(name: string): MathUnit | undefined {
    if (!units.has(name)) {
      const entry = entryOf(scope, name)
      const defined = entry instanceof Definition ? entry.unit : undefined
      units.set(name, defined ?? findUnit(name, locale, options.likely) ?? definedUnit(name, scope))
    }
    return units.get(name)
  }
  function isVariable(name: string): boolean {
    const entry = entryOf(scope, name)
    return entry !== undefined && !(entry instanceof Definition && entry.unit)
  }
  return { locale, unit, isVariable, spelt: (spelling) => speltUnit(spelling, locale, options.likely) }
}

export function createContext(scope: Scope, options: ContextOptions = {}): Context {
  const { budget = newBudget() } = options
  const words = vocabularyOf(scope, options)
  const { unit } = words
  const variables = new Map<string, Value | Callable | undefined>()
  const open = new Set<string>()

  function read(entry: Amount | string | null): Value {
    if (typeof entry !== 'string' || !entry.trim()) return toValue(typeof entry === 'string' ? null : entry)
    const amountFirst = NUMBER_THEN_UNIT.test(entry)
    const isVariable = (name: string): boolean => words.isVariable(name) && !(amountFirst && unit(name))
    const node = parseExpression(entry, { ...words, isVariable })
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

  const context: Context = { budget, variable, unit, warn: options.warn }
  return context
}
