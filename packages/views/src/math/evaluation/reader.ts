import type { Reader } from '../../field/types.js'
import { explain, refuse, type ParseResult, type Reason } from '../../text/errors.js'
import { localeOf } from '../../text/language.js'
import { parse, type ParseOptions } from '../../text/parse.js'
import { chooseUnit } from '../../text/choose-unit.js'
import { isBelowMinimum } from '../../units/convert.js'
import { INTERNALS, tableOf } from '../../units/kind.js'
import type { Unit, UnitTable } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import type { Kind, QuantityView } from '../../view/types.js'
import { attempt, fail, MathError, WrongKindError } from '../errors.js'
import { parseExpression } from '../syntax/parser.js'
import { freeNames, mentionsPi, type Node } from '../syntax/tree.js'
import { dimensionOfKind, mathUnit } from '../units/catalogue.js'
import type { MathUnit } from '../units/compound.js'
import { compoundOf } from '../values/quantities.js'
import { hasUnit, requireScalar, type Value } from '../values/value.js'
import { evaluateNode } from './interpreter.js'
import { Measure } from './measure.js'
import { isRangeOrList } from './range-or-list.js'
import { createContext, vocabularyOf, type ContextOptions, type Scope } from './scope.js'

/** An operator, but not a leading sign. Examples: `2 * 3`, `3 ft + 2 in` */
const ARITHMETIC = /[*×·÷^(√]|[^\s+-]\s*[-+−/]|\bx\s*\d|\dx\d|\s(mod|of)\s/

/**
 * Lets a field take arithmetic, such as `3 ft + 2 in` or `2 * width`. Text that the field's own parser accepts is read as before.
 * @example
 * createField({ kind: Length, unit: 'millimetre', reader: expressionReader({ width: '40 mm' }) })
 */
export function expressionReader(scope: Scope = {}): Reader {
  // A field writes its model at each key. `L + 250 mm` typed into the field of `L` must use `L` from before the edit.
  return Object.assign(createReader(scope), { snapshot: () => createReader(snapshotScope(scope)) })
}

/** Copies each view in the scope, so that later writes to the view do not show. */
function snapshotScope(scope: Scope): Scope {
  const snapshot = (binding: Scope[string]): Scope[string] => {
    if (!binding || typeof binding !== 'object' || !(INTERNALS in binding)) return binding
    const view = binding as QuantityView
    return new (view.constructor as Kind)(view.quantity)
  }
  return Object.fromEntries(Object.keys(scope).map((name) => [name, snapshot(scope[name]) ?? null]))
}

/** The field whose text is being read. */
interface Field {
  readonly kind: Kind
  readonly table: UnitTable
  readonly options: ParseOptions
  /** The units that the field shows: one, or several as in feet and inches. */
  readonly fieldUnits: readonly Unit[]
  readonly allowedUnits: readonly Unit[]
  /** The unit of a number that is typed without one. A field that shows several units has none. */
  readonly defaultUnit: Unit | undefined
  readonly contextOptions: ContextOptions
}

function fieldFrom(kind: Kind, options: ParseOptions): Field {
  const table = tableOf(kind)
  const fieldUnits = options.unit ? table.parts(options.unit) : []
  const allowedUnits = (options.units ?? []).flatMap(table.parts)
  return {
    kind,
    table,
    options,
    fieldUnits,
    allowedUnits,
    defaultUnit: fieldUnits.length === 1 ? fieldUnits[0] : undefined,
    contextOptions: {
      locale: options.locale,
      languages: options.languages,
      preferredUnits: [...fieldUnits, ...allowedUnits],
    },
  }
}

/** Finds a unit ahead of the names that every expression knows. `undefined` falls back to those names. */
type UnitLookup = (name: string, field: Field) => MathUnit | undefined

const exactNamesOnly: UnitLookup = () => undefined

/** Reads a name as the field's own parser does: `oz` is a fluid ounce in a field of volumes, and `KG` is a kilogram. */
const fieldSpellingsFirst: UnitLookup = (name, { table, options, fieldUnits, allowedUnits }) => {
  const { unit } = chooseUnit(name, { table, locale: localeOf(options), fieldUnits, allowedUnits })
  return unit && !unit.definition.toBase ? mathUnit(table, unit) : undefined
}

/** `undefined` means that the result is a number whose unit cannot be told. */
type Outcome = Quantity | undefined | MathError

/** Lets the field's own parser read a notation such as `1h30` or `4k7`. */
function readShorthand(
  text: string,
  { table, options }: Field,
): { value: number; unit: MathUnit } | undefined {
  const result = parse(table, text, options)
  if (!result.ok || !result.quantity) return
  const unit = table.unit(result.quantity.unit)
  return unit.definition.toBase ? undefined : { value: result.quantity.value, unit: mathUnit(table, unit) }
}

function parseInField(text: string, scope: Scope, field: Field): Node {
  const vocabulary = vocabularyOf(scope, field.contextOptions)
  return parseExpression(text, { ...vocabulary, shorthand: (written) => readShorthand(written, field) })
}

function evaluateInField(node: Node, scope: Scope, field: Field, lookUpUnit: UnitLookup): Value {
  const { table, defaultUnit } = field
  const dimension = dimensionOfKind(table)
  const base = createContext(scope, field.contextOptions)
  const context = {
    ...base,
    unit: (name: string) => lookUpUnit(name, field) ?? base.unit(name),
    fieldUnit: defaultUnit && !defaultUnit.definition.toBase ? compoundOf(table, defaultUnit) : undefined,
    addsPercentOfLeft: dimension.size > 0,
  }
  return requireScalar(evaluateNode(node, context, () => dimension))
}

function toFieldQuantity(
  value: Value,
  node: Node,
  { kind, table, defaultUnit }: Field,
): Quantity | undefined {
  if (value.uncertainty) fail('domain', 'This field has no room for a tolerance.')
  const dimension = dimensionOfKind(table)
  // A computed ratio does not take the default unit: in a field of percent, `10 mm / 20 mm` is 50% and not 0.5%.
  const takesDefaultUnit = !hasUnit(value) && (value.origin !== 'computed' || dimension.size > 0)
  if (!takesDefaultUnit) return new Measure(value).toQuantity(kind)
  // In a field of degrees, `π/2` means radians and `180/π` does not, so the user must write the unit.
  if (dimension.has('angle') && !defaultUnit?.id.startsWith('radian') && mentionsPi(node)) return
  return defaultUnit && { value: new Measure(value).value, unit: defaultUnit.id }
}

const usesVariableOrPi = (node: Node, scope: Scope): boolean =>
  mentionsPi(node) || freeNames(node).some(({ name }) => Object.hasOwn(scope, name))

/** Whether the tree is a chain such as `5 kN m`. A chain of parts, such as `5 ft 11 in`, is for the field's own parser. */
const isChainWithoutParts = (node: Node): boolean => node.type === 'chain' && !node.operators.includes('&')

const refusal = (reason: Reason, text: string, { options }: Field): ParseResult => ({
  ok: false,
  error: explain(refuse(reason, 0, text.length), text, options),
})

function toParseResult(outcome: Outcome, text: string, field: Field): ParseResult<string, string> {
  if (outcome instanceof MathError) return { ok: false, error: outcome.toTextError(text) }
  if (!outcome) return refusal('missing-unit', text, field)
  return isBelowMinimum(field.table, field.table.unit(outcome.unit), outcome.value)
    ? refusal('out-of-range', text, field)
    : { ok: true, quantity: outcome }
}

/** Reads text that the field's own parser has refused. Returning `undefined` keeps that parser's error. */
function readExpression(text: string, scope: Scope, field: Field): ReturnType<Reader> {
  if (isRangeOrList(field.table, text, field.options)) return refusal('several', text, field)

  const hasArithmetic = ARITHMETIC.test(text)
  const node = attempt(() => parseInField(text, scope, field))
  if (node instanceof MathError) return hasArithmetic ? toParseResult(node, text, field) : undefined

  const evaluateWith = (lookup: UnitLookup): Outcome =>
    attempt(() => toFieldQuantity(evaluateInField(node, scope, field, lookup), node, field))
  const exact = evaluateWith(exactNamesOnly)

  // A plain amount gets no second attempt, as the field's own parser has already tried the field's spellings.
  // That parser's error is kept too, unless this one can name a wrong dimension.
  if (!hasArithmetic && !usesVariableOrPi(node, scope)) {
    const isAnswer = exact instanceof MathError ? exact instanceof WrongKindError : isChainWithoutParts(node)
    return isAnswer ? toParseResult(exact, text, field) : undefined
  }
  if (!(exact instanceof MathError)) return toParseResult(exact, text, field)

  // If both attempts fail, the first one's error is reported.
  const lenient = evaluateWith(fieldSpellingsFirst)
  return toParseResult(lenient instanceof MathError ? exact : lenient, text, field)
}

function createReader(scope: Scope): Reader {
  return (text, kind, options) => readExpression(text, scope, fieldFrom(kind, options))
}
