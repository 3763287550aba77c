import { createStore, type Store } from '../../field/core/store.js'
import type { UnitPreferences } from '../../preferences/preferences.js'
import type { TextError } from '../../text/errors.js'
import { INTERNALS } from '../../units/kind.js'
import type { QuantityView } from '../../view/types.js'
import { attempt, EmptyInputError, MathError } from '../errors.js'
import { measureOf } from '../evaluation/evaluate.js'
import { isConstant } from '../evaluation/interpreter.js'
import { Measure } from '../evaluation/measure.js'
import { createContext, bindingOf, vocabularyOf, type Scope } from '../evaluation/scope.js'
import { parseLine, type SheetLine } from '../sheets/sheet-line.js'
import { freeNames, type Statement } from '../syntax/tree.js'
import { writeUnit } from '../units/compound.js'
import { hasUnit, isMatrix } from '../values/value.js'
import { rowsOf, writeNumber, writeValue, type MeasureFormatOptions } from '../values/write-value.js'
import {
  renderExpression,
  element,
  textElement,
  row,
  matrix,
  THIN_SPACE,
  upright,
  type RenderOptions,
  type Markup,
} from './mathml.js'

/**
 * The props of `Equation`.
 * @example
 * const props: EquationProps = { expression: 'A = pi r^2', scope: { r: '2 m' }, substitute: true, result: true }
 */
export interface EquationProps extends MeasureFormatOptions {
  /** An expression, `a = …` or `f(x) = …`. Its own numbers are read as in `en-US`. */
  readonly expression?: string
  /** The variables that the expression may use, by name. */
  readonly scope?: Scope
  /** A line of a sheet, in place of `expression` and `scope`. */
  readonly line?: SheetLine
  /**
   * Shows the expression a second time, with each variable replaced by its value.
   * @default false
   */
  readonly substitute?: boolean
  /**
   * Appends the result. Pass a view, such as a formula, to show the result in that view's unit and format.
   * @default false
   */
  readonly result?: boolean | QuantityView
  /**
   * The person's unit preferences.
   * @default the provider's
   */
  readonly preferences?: UnitPreferences
}

export interface EquationState {
  /** One `<math>` element for each step, so that a long equation can wrap, and any warning. All text in it is escaped. */
  readonly mathml: string
  readonly error: string
}

function renderMeasure({ shown }: Measure, options: MeasureFormatOptions): Markup {
  if (!shown.cells) return textElement('mn', writeValue(shown, options))
  const rows = isMatrix(shown) ? rowsOf(shown) : shown.cells.map((cell) => [cell])
  const cells = rows.map((cellsOfRow) =>
    cellsOfRow.map((cell) => textElement('mn', writeNumber(cell, options))),
  )
  return row(matrix(cells), THIN_SPACE, upright(writeUnit(shown.unit)))
}

/** Shows text that does not parse as it was typed, with the error's span marked. */
function renderUnparsed(text: string, { start, end }: TextError): Markup {
  const piece = (from: number, to: number): Markup =>
    textElement('mtext', text.slice(from, to).slice(0, 200).replaceAll(' ', '\u00a0'))
  return row(
    piece(Math.max(0, start - 200), start),
    element('merror', [end > start ? piece(start, end) : textElement('mtext', '…')]),
    piece(end, text.length),
  )
}

function renderSteps(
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
      : own instanceof MathError && !(own instanceof EmptyInputError)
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
  const substitute: RenderOptions['substitute'] = (name) => {
    const binding = isVariable(name) && bindingOf(scope, name)
    const found = binding !== false && attempt(() => context.variable(name))
    if (!found || !('amount' in found)) return
    const view = typeof binding === 'object' && binding && INTERNALS in binding
    return [
      view ? textElement('mn', `${binding as QuantityView}`) : renderMeasure(new Measure(found), options),
      !found.cells && (hasUnit(found) || found.amount < 0 || !!found.uncertainty),
    ]
  }

  const equals = (step: Markup): Markup => row(textElement('mo', '=', ' form="infix"'), step)
  const written = renderExpression(body, { isUnit, errorSpan: failure })
  const rendered = [
    head ? row(renderExpression(head, { isUnit: () => false }), textElement('mo', '='), written) : written,
  ]
  if (value && props.substitute && freeNames(body).some(({ name }) => substitute(name)))
    rendered.push(equals(renderExpression(body, { isUnit, substitute })))
  if (value && result) {
    const shown = result === true ? writeValue(value.shown, options) : `${result}`
    // `a = 5 kN` needs no "= 5 kN" after it.
    const repeats = shown.replaceAll(' ', '') === text.slice(body.start, body.end).replaceAll(' ', '')
    if (!repeats)
      rendered.push(equals(result === true ? renderMeasure(value, options) : textElement('mn', shown)))
  }
  return [rendered, failure]
}

function renderEquation(props: EquationProps): [Markup[], TextError | undefined] {
  const text = props.line?.text ?? props.expression ?? ''
  const { statement } = parseLine(
    text,
    props.line?.locale,
    props.scope ?? props.line?.scope ?? (props.result || props.substitute ? {} : undefined),
  )
  if (!statement) return [[], undefined]
  if (!(statement instanceof MathError)) return renderSteps(props, text, statement)
  const error = statement.toTextError(text)
  return [[renderUnparsed(text, error)], error]
}

/** The store that each adapter's `Equation` component renders. */
export const equation = (props: EquationProps): Store<EquationState> =>
  createStore(() => {
    const [rendered, failure] = renderEquation(props)
    const warning = props.line?.warning
      ? [textElement('small', props.line.warning, ' data-part="warning"')]
      : []
    return {
      mathml: [...rendered.map((step) => element('math', [step], ' displaystyle="true"')), ...warning].join(
        ' ',
      ),
      error: (failure ?? (typeof props.result === 'object' ? props.result?.error : null))?.message ?? '',
    }
  })
