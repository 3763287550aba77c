import type { Reader } from '../../field/types.js'
import { explain, refuse, type ParseResult, type Reason } from '../../text/errors.js'
import { localeOf } from '../../text/language.js'
import { parse } from '../../text/parse.js'
import { chooseUnit } from '../../text/choose-unit.js'
import { isBelowMinimum } from '../../units/convert.js'
import { INTERNALS, tableOf } from '../../units/kind.js'
import type { Quantity } from '../../units/types.js'
import type { Kind, QuantityView } from '../../view/types.js'
import { attempt, fail, MathError, WrongKind } from '../errors.js'
import { parseExpression } from '../syntax/parser.js'
import { freeNames, mentionsPi, type Node } from '../syntax/tree.js'
import type { Vocabulary } from '../syntax/vocabulary.js'
import { kindBases, mathUnit } from '../units/catalogue.js'
import { compoundOf } from '../values/quantities.js'
import { hasUnit, scalar } from '../values/value.js'
import { run, type Context } from './interpreter.js'
import { Measure } from './measure.js'
import { createContext, vocabularyOf, type Scope } from './scope.js'

/** An operator, but not a leading sign. Examples: `2 * 3`, `3 ft + 2 in` */
const ARITHMETIC = /[*×·÷^(√]|[^\s+-]\s*[-+−/]|\bx\s*\d|\dx\d|\s(mod|of)\s/
/** Example: `70-75 kg` */
const RANGE = /^\s*([\d.,]+)(?:\s*\p{L}+)?\p{Pd}([\d.,]+)\s*\p{L}*\s*$/u

/** `75-70` is a subtraction. */
function isRange(text: string): boolean {
  const [, low = 0, high = 0] = RANGE.exec(text)?.map((end) => parseFloat(end.replace(',', '.'))) ?? []
  return low < high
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
  const hold = (entry: Scope[string]): Scope[string] => {
    if (!entry || typeof entry !== 'object' || !(INTERNALS in entry)) return entry
    const view = entry as QuantityView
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
    const offered = (options.units ?? []).flatMap(table.parts)
    const refuseAll = (reason: Reason): ParseResult => ({
      ok: false,
      error: explain(refuse(reason, 0, text.length), text, options),
    })

    if (isRange(text)) return refuseAll('several')

    const setting = { locale: options.locale, languages: options.languages, likely: [...parts, ...offered] }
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
      const unit: Context['unit'] = (name) => {
        const own = ownUnitsFirst && chooseUnit(name, { table, locale, fieldUnits: parts, offered }).unit
        return own && !own.definition.toBase ? mathUnit(table, own) : strict.unit(name)
      }
      const fieldUnit = bare && !bare.definition.toBase ? compoundOf(table, bare) : undefined
      const value = scalar(
        run(node as Node, { ...strict, unit, fieldUnit, addsPercentOfLeft: kindBases(table).size > 0 }),
      )
      if (value.spread) fail('domain', 'This field has no room for a tolerance.')
      // In a field of percent, 10 mm / 20 mm is a half, not half a percent.
      const isBare = !hasUnit(value) && (value.origin !== 'computed' || kindBases(table).size)
      // `π/2` is surely radians and `180/π` surely not, so neither is guessed.
      if (isBare && kindBases(table).has('angle') && !bare?.id.startsWith('radian') && hasPi) return
      return isBare
        ? bare && { value: new Measure(value).value, unit: bare.id }
        : new Measure(value).toQuantity(kind)
    }

    const first = attempt(() => read(false))
    // Without arithmetic, the field's own parser has had the last word on all but the dimension.
    if (isPlain && !hasArithmetic) {
      if (first instanceof WrongKind) return { ok: false, error: first.toTextError(text) }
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
