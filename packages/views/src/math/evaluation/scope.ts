import { localeOf, type LanguageOptions } from '../../text/language.js'
import { multiply, toRatio } from '../../units/ratio.js'
import type { Unit } from '../../units/table.js'
import { attempt, EmptyInputError, fail, NestedError, MathError } from '../errors.js'
import { parseExpression } from '../syntax/parser.js'
import type { Vocabulary } from '../syntax/vocabulary.js'
import type { MathUnit } from '../units/compound.js'
import { SI_PREFIXES } from '../units/prefixes.js'
import { findUnitBySpelling } from '../units/unit-spellings.js'
import type { Callable } from '../values/functions.js'
import type { Value } from '../values/value.js'
import { newBudget, evaluateNode, type Budget, type EvaluationContext } from './interpreter.js'
import { Measure, toValue, type Amount } from './measure.js'
import { findUnit } from './unit-names.js'

/** A unit from `defineUnits`, or a function or failed line of a sheet, as a scope holds it. */
export class Definition {
  /** @internal */
  constructor(
    /** @internal */
    readonly unit: MathUnit | undefined,
    /** @internal */
    readonly resolve?: (budget: Budget) => Value | Callable,
  ) {}

  /** Stops Vue from wrapping this in a proxy, as units are compared by identity. */
  get __v_skip(): true {
    return true
  }
}

/**
 * The variables and functions that an expression may use. A string is evaluated as an expression. A function receives
 * its arguments as `Measure` objects.
 * @example
 * const scope: Scope = { width: new Length(2, 'metre'), load: '50 kN/m', count: 4 }
 */
export type Scope = {
  readonly [name: string]:
    Amount | string | null | undefined | Definition | ((...values: Measure[]) => Amount | string)
}

export interface ContextOptions extends LanguageOptions, Pick<EvaluationContext, 'warn'> {
  /** Decide a word that differs by country, such as `gallon`, ahead of the locale. */
  readonly preferredUnits?: readonly Unit[]
  readonly budget?: Budget
}

/** `undefined` if the scope lacks the name, and `null` if it has the name with no value. */
export const bindingOf = (scope: Scope, name: string): Scope[string] =>
  Object.hasOwn(scope, name) ? (scope[name] ?? null) : undefined

/** A string that starts with an amount. In it, units beat variables: the `m` of `'50 kN/m'` is always a metre. */
const NUMBER_THEN_UNIT = /^[-+\d\s.,/±]*\d(e[+-]?\d+)?\s*[\p{L}°%'"]/u

/**
 * Evaluates the definition of `name`. An error loses its span, which is in another text, and is reported where `name`
 * is used.
 */
export function reportErrorsAt<T>(name: string, work: () => T): T {
  const result = attempt(work)
  if (!(result instanceof MathError)) return result
  if (result instanceof EmptyInputError) throw new EmptyInputError('domain', `“${name}” has no value yet.`)
  const needsNoName = result.code === 'cycle' || result.code === 'too-long' || result instanceof NestedError
  throw new NestedError(result.code, needsNoName ? result.message : `In “${name}”: ${result.message}`)
}

/** A unit of `defineUnits`, perhaps with a prefix: `kiloegg`. */
function definedUnit(name: string, scope: Scope): MathUnit | undefined {
  const unitInScope = (stem: string): MathUnit | undefined => {
    const binding = bindingOf(scope, stem)
    return binding instanceof Definition ? binding.unit : undefined
  }
  for (const prefix of SI_PREFIXES) {
    const written = [prefix.name, prefix.symbol].find(
      (spelling) => name.startsWith(spelling) && unitInScope(name.slice(spelling.length)),
    )
    const stem = written && unitInScope(name.slice(written.length))
    if (stem) return { ...stem, symbol: name, scale: multiply(toRatio(prefix.factor), stem.scale) }
  }
}

export function vocabularyOf(scope: Scope = {}, options: ContextOptions = {}): Vocabulary {
  const locale = localeOf(options)
  const units = new Map<string, MathUnit | undefined>()
  function unit(name: string): MathUnit | undefined {
    if (!units.has(name)) {
      const binding = bindingOf(scope, name)
      const defined = binding instanceof Definition ? binding.unit : undefined
      units.set(name, defined ?? findUnit(name, locale, options.preferredUnits) ?? definedUnit(name, scope))
    }
    return units.get(name)
  }
  function isVariable(name: string): boolean {
    const binding = bindingOf(scope, name)
    return binding !== undefined && !(binding instanceof Definition && binding.unit)
  }
  return {
    locale,
    unit,
    isVariable,
    unitBySpelling: (spelling) => findUnitBySpelling(spelling, locale, options.preferredUnits),
  }
}

export function createContext(scope: Scope, options: ContextOptions = {}): EvaluationContext {
  const { budget = newBudget() } = options
  const vocabulary = vocabularyOf(scope, options)
  const { unit } = vocabulary
  const variables = new Map<string, Value | Callable | undefined>()
  const resolving = new Set<string>()

  function evaluateBinding(binding: Amount | string | null): Value {
    if (typeof binding !== 'string' || !binding.trim())
      return toValue(typeof binding === 'string' ? null : binding)
    const startsWithAmount = NUMBER_THEN_UNIT.test(binding)
    const isVariable = (name: string): boolean =>
      vocabulary.isVariable(name) && !(startsWithAmount && unit(name))
    const node = parseExpression(binding, { ...vocabulary, isVariable })
    const value = evaluateNode(node, {
      ...context,
      variable: (name) => (startsWithAmount && unit(name) ? undefined : variable(name)),
    })
    return new Measure(value).exact
  }

  function wrapFunction(name: string, work: (...values: Measure[]) => Amount | string): Callable {
    const call = (...values: Value[]): Value =>
      reportErrorsAt(name, () => {
        try {
          return evaluateBinding(work(...values.map((value) => new Measure(value, unit))))
        } catch (error) {
          if (error instanceof MathError) throw error
          return fail('domain', error instanceof Error ? error.message : 'This has no value.')
        }
      })
    return { minArguments: work.length, maxArguments: Infinity, call }
  }

  function resolve(name: string): Value | Callable | undefined {
    const binding = bindingOf(scope, name)
    if (binding === undefined) return
    if (binding instanceof Definition) return binding.resolve?.(budget)
    if (typeof binding === 'function') return wrapFunction(name, binding)
    if (resolving.has(name)) fail('cycle', `“${name}” depends on itself.`)
    resolving.add(name)
    return reportErrorsAt(name, () => evaluateBinding(binding))
  }

  function variable(name: string): Value | Callable | undefined {
    if (!variables.has(name)) variables.set(name, resolve(name))
    return variables.get(name)
  }

  const context: EvaluationContext = { budget, variable, unit, warn: options.warn }
  return context
}
