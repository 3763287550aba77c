import type { Reader } from '../../field/types.js'
import { explain, refuse, type ParseResult, type Reason } from '../../text/errors.js'
import { localeOf } from '../../text/language.js'
import { parse, type ParseOptions } from '../../text/parse.js'
import { chooseUnit } from '../../text/choose-unit.js'
import { amountIn, isBelowMinimum } from '../../units/convert.js'
import { INTERNALS, tableOf } from '../../units/kind.js'
import type { UnitTable } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import type { Kind, QuantityView } from '../../view/types.js'
import { attempt, fail, MathError, WrongKindError } from '../errors.js'
import { parseExpression } from '../syntax/parser.js'
import { freeNames, mentionsPi, type Node } from '../syntax/tree.js'
import type { Vocabulary } from '../syntax/vocabulary.js'
import { dimensionOfKind, mathUnit } from '../units/catalogue.js'
import { compoundOf } from '../values/quantities.js'
import { hasUnit, requireScalar } from '../values/value.js'
import { evaluateNode, type EvaluationContext } from './interpreter.js'
import { Measure } from './measure.js'
import { createContext, vocabularyOf, type Scope } from './scope.js'

/** An operator, but not a leading sign. Examples: `2 * 3`, `3 ft + 2 in` */
const ARITHMETIC = /[*×·÷^(√]|[^\s+-]\s*[-+−/]|\bx\s*\d|\dx\d|\s(mod|of)\s/
/** Two amounts with a dash and no spaces between them. Examples: `70-75 kg`, `500g-1kg` */
const TWO_ENDS = /^\s*(\d[^-–—*/+()]*?)(?<! )[-–—](?! )(\d[^-–—*/+()]*)$/
/** Examples: the heights `5'6-7"`, the sides `30 x 40 x 50 cm` */
const NO_ARITHMETIC = /['’] ?\d+-\d+["”]?\s*$|^[\d., ]+x[\d., ]+x[\d., ]+\p{L}+\s*$/u

/** A range, or a list of sides. `75-70` is a subtraction. */
function isList(table: UnitTable, text: string, options: ParseOptions): boolean {
  const [, ...written] = TWO_ENDS.exec(text) ?? []
  // A name from the scope makes it arithmetic: `2a-3b`.
  const ends = written.every((end) => parse(table, end, { ...options, unit: table.units[0].id }).ok)
    ? written
    : []
  const [low, high] = ends
    .map((end) => parse(table, end, options))
    .map((read) => (read.ok ? read.quantity : null))
  const [first = 0, second = 0] = ends.map((end) => parseFloat(end.replace(',', '.')))
  // A bare first end has the unit of the second.
  const ascends =
    low && high && /\D$/.test(ends[0]!)
      ? amountIn(table, high, table.unit(low.unit))! > low.value
      : first < second
  return ascends || (table.kindId === 'length' && NO_ARITHMETIC.test(text))
}

/**
 * Lets a field take arithmetic, such as `3 ft + 2 in` or `2 * width`. Plain text keeps its plain reading.
 * @example
 * createField({ kind: Length, unit: 'millimetre', reader: expressionReader({ width: '40 mm' }) })
 */
export function expressionReader(scope: Scope = {}): Reader {
  // A field writes at each key, so `L + 250 mm` in the field of `L` must read `L` as it was before the first.
  return Object.assign(readerIn(scope), { asItStands: () => readerIn(heldStill(scope)) })
}

function heldStill(scope: Scope): Scope {
  const hold = (binding: Scope[string]): Scope[string] => {
    if (!binding || typeof binding !== 'object' || !(INTERNALS in binding)) return binding
    const view = binding as QuantityView
    return new (view.constructor as Kind)(view.quantity)
  }
  return Object.fromEntries(Object.keys(scope).map((name) => [name, hold(scope[name]) ?? null]))
}

function readerIn(scope: Scope): Reader {
  return (text, kind, options) => {
    const table = tableOf(kind)
    const locale = localeOf(options)
    const parts = options.unit ? table.parts(options.unit) : []
    const bare = parts.length === 1 ? parts[0] : undefined
    const allowedUnits = (options.units ?? []).flatMap(table.parts)
    const refuseAll = (reason: Reason): ParseResult => ({
      ok: false,
      error: explain(refuse(reason, 0, text.length), text, options),
    })

    if (isList(table, text, options)) return refuseAll('several')

    const setting = {
      locale: options.locale,
      languages: options.languages,
      preferredUnits: [...parts, ...allowedUnits],
    }
    const shorthand: Vocabulary['shorthand'] = (written) => {
      const read = parse(table, written, options)
      const unit = read.ok && read.quantity && table.unit(read.quantity.unit)
      return unit && !unit.definition.toBase
        ? { value: read.quantity!.value, unit: mathUnit(table, unit) }
        : undefined
    }
    const node = attempt(() => parseExpression(text, { ...vocabularyOf(scope, setting), shorthand }))
    const hasArithmetic = ARITHMETIC.test(text)
    if (node instanceof MathError)
      return hasArithmetic ? { ok: false, error: node.toTextError(text) } : undefined
    const hasPi = mentionsPi(node)
    const isPlain = !hasPi && !freeNames(node).some(({ name }) => Object.hasOwn(scope, name))

    function read(ownUnitsFirst: boolean): Quantity | undefined {
      const strict = createContext(scope, setting)
      const unit: EvaluationContext['unit'] = (name) => {
        const own = ownUnitsFirst && chooseUnit(name, { table, locale, fieldUnits: parts, allowedUnits }).unit
        return own && !own.definition.toBase ? mathUnit(table, own) : strict.unit(name)
      }
      const fieldUnit = bare && !bare.definition.toBase ? compoundOf(table, bare) : undefined
      const value = requireScalar(
        evaluateNode(
          node as Node,
          { ...strict, unit, fieldUnit, addsPercentOfLeft: dimensionOfKind(table).size > 0 },
          () => dimensionOfKind(table),
        ),
      )
      if (value.uncertainty) fail('domain', 'This field has no room for a tolerance.')
      // In a field of percent, 10 mm / 20 mm is a half, not half a percent.
      const isBare = !hasUnit(value) && (value.origin !== 'computed' || dimensionOfKind(table).size)
      // `π/2` is surely radians and `180/π` surely not, so neither is guessed.
      if (isBare && dimensionOfKind(table).has('angle') && !bare?.id.startsWith('radian') && hasPi) return
      return isBare
        ? bare && { value: new Measure(value).value, unit: bare.id }
        : new Measure(value).toQuantity(kind)
    }

    const first = attempt(() => read(false))
    // Without arithmetic, the field's own parser has had the last word on all but the dimension.
    if (isPlain && !hasArithmetic) {
      if (first instanceof WrongKindError) return { ok: false, error: first.toTextError(text) }
      if (first instanceof MathError || node.type !== 'chain' || node.operators.includes('&')) return
    }
    // Where that fails, words may be meant as the field reads them: `oz` as fluid, `KG` as kg.
    const second = first instanceof MathError ? attempt(() => read(true)) : first
    if (second instanceof MathError) return { ok: false, error: (first as MathError).toTextError(text) }
    if (!second) return refuseAll('missing-unit')
    return isBelowMinimum(table, table.unit(second.unit), second.value)
      ? refuseAll('out-of-range')
      : { ok: true, quantity: second }
  }
}
