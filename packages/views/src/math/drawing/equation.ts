import { createStore, type Store } from '../../field/core/store.js'
import type { UnitPreferences } from '../../preferences/preferences.js'
import type { TextError } from '../../text/errors.js'
import { INTERNALS } from '../../units/kind.js'
import type { QuantityView } from '../../view/types.js'
import { attempt, EmptyInput, MathError } from '../errors.js'
import { measureOf } from '../evaluation/evaluate.js'
import { isConstant } from '../evaluation/interpreter.js'
import { Measure } from '../evaluation/measure.js'
import { createContext, entryOf, vocabularyOf, type Scope } from '../evaluation/scope.js'
import { parseLine, type SheetLine } from '../sheets/sheet-line.js'
import { freeNames, type Statement } from '../syntax/tree.js'
import { writeUnit } from '../units/compound.js'
import { hasUnit, isMatrix } from '../values/value.js'
import { rowsOf, writeNumber, writeValue, type MeasureFormatOptions } from '../values/write-value.js'
import { draw, element, leaf, row, table, THIN_SPACE, upright, type Drawing, type Markup } from './mathml.js'

/**
 * The props of `Equation`.
 * @example
 * const props: EquationProps = { expression: 'A = pi r^2', scope: { r: '2 m' }, substitute: true, result: true }
 */
export interface EquationProps extends MeasureFormatOptions {
  /** An expression, `a = …` or `f(x) = …`. Its own numbers are read as in `en-US`. */
  readonly expression?: string
  readonly scope?: Scope
  /** A line of a sheet, in place of `expression` and `scope`. */
  readonly line?: SheetLine
  /** Draws the expression a second time, with the values of its names. */
  readonly substitute?: boolean
  /** Adds the result. Given a view, such as a formula's, it is shown as that view shows it. */
  readonly result?: boolean | QuantityView
  readonly preferences?: UnitPreferences
}

export interface EquationState {
  /** One `<math>` element for each step, so that a long equation can wrap, and any warning. All text in it is escaped. */
  readonly mathml: string
  readonly error: string
}

function drawMeasure({ shown }: Measure, options: MeasureFormatOptions): Markup {
  if (!shown.cells) return leaf('mn', writeValue(shown, options))
  const rows = isMatrix(shown) ? rowsOf(shown) : shown.cells.map((cell) => [cell])
  const cells = rows.map((cellsOfRow) => cellsOfRow.map((cell) => leaf('mn', writeNumber(cell, options))))
  return row(table(cells), THIN_SPACE, upright(writeUnit(shown.unit)))
}

/** Text that cannot be parsed is drawn as it was typed. */
function drawUnreadable(text: string, { start, end }: TextError): Markup {
  const piece = (from: number, to: number): Markup =>
    leaf('mtext', text.slice(from, to).slice(0, 200).replaceAll(' ', '\u00a0'))
  return row(
    piece(Math.max(0, start - 200), start),
    element('merror', [end > start ? piece(start, end) : leaf('mtext', '…')]),
    piece(end, text.length),
  )
}

function steps(
  props: EquationProps,
  text: string,
  { head, body, parameters = [] }: Statement,
): [Markup[], TextError | undefined] {
  const { line, scope = line?.scope ?? {}, result } = props
  const options = { precision: props.precision, locale: props.locale ?? props.preferences?.locale }
  const context = createContext(scope)
  const wanted = (result || props.substitute || props.scope) && parameters.length === 0
  const own = !line && wanted ? attempt(() => measureOf(body, scope)) : undefined
  const failure =
    line?.result?.ok === false
      ? line.result.error
      : own instanceof MathError && !(own instanceof EmptyInput)
        ? own.toTextError(text)
        : undefined
  const value = line?.result?.ok ? line.result.value : own instanceof Measure ? own : undefined

  const { isVariable } = vocabularyOf(scope)
  // With no scope to go by, a lone letter is more likely a variable than a unit.
  const isUnit = (name: string): boolean =>
    !isVariable(name) &&
    !isConstant(name) &&
    !parameters.includes(name) &&
    !!context.unit(name) &&
    (!!wanted || !!line || name.length > 1)
  const substitute: Drawing['substitute'] = (name) => {
    const entry = isVariable(name) && entryOf(scope, name)
    const found = entry !== false && attempt(() => context.variable(name))
    if (!found || !('amount' in found)) return
    const view = typeof entry === 'object' && entry && INTERNALS in entry
    return [
      view ? leaf('mn', `${entry as QuantityView}`) : drawMeasure(new Measure(found), options),
      !found.cells && (hasUnit(found) || found.amount < 0 || !!found.spread),
    ]
  }

  const equals = (step: Markup): Markup => row(leaf('mo', '=', ' form="infix"'), step)
  const written = draw(body, { isUnit, fault: failure })
  const drawn = [head ? row(draw(head, { isUnit: () => false }), leaf('mo', '='), written) : written]
  if (value && props.substitute && freeNames(body).some(({ name }) => substitute(name)))
    drawn.push(equals(draw(body, { isUnit, substitute })))
  if (value && result) {
    const shown = result === true ? writeValue(value.shown, options) : `${result}`
    // `a = 5 kN` needs no "= 5 kN" after it.
    const repeats = shown.replaceAll(' ', '') === text.slice(body.start, body.end).replaceAll(' ', '')
    if (!repeats) drawn.push(equals(result === true ? drawMeasure(value, options) : leaf('mn', shown)))
  }
  return [drawn, failure]
}

function drawText(props: EquationProps): [Markup[], TextError | undefined] {
  const text = props.line?.text ?? props.expression ?? ''
  const { statement } = parseLine(
    text,
    props.line?.locale,
    props.scope ?? props.line?.scope ?? (props.result || props.substitute ? {} : undefined),
  )
  if (!statement) return [[], undefined]
  if (!(statement instanceof MathError)) return steps(props, text, statement)
  const error = statement.toTextError(text)
  return [[drawUnreadable(text, error)], error]
}

/** What `Equation` shows. For adapters. */
export const equation = (props: EquationProps): Store<EquationState> =>
  createStore(() => {
    const [drawn, failure] = drawText(props)
    const warning = props.line?.warning ? [leaf('small', props.line.warning, ' data-part="warning"')] : []
    return {
      mathml: [...drawn.map((step) => element('math', [step], ' displaystyle="true"')), ...warning].join(' '),
      error: (failure ?? (typeof props.result === 'object' ? props.result?.error : null))?.message ?? '',
    }
  })
