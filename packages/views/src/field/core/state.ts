import { editableText, format } from '../../text/format.js'
import { localeOf } from '../../text/language.js'
import { DEFAULT_LOCALE, localeFor } from '../../text/locale.js'
import { writeStoredForm } from '../../text/stored-form.js'
import { checkAllowedUnits } from '../../units/choices.js'
import { amountIn } from '../../units/convert.js'
import { smallest, type UnitTable } from '../../units/table.js'
import { internalsOf } from '../../view/view.js'
import { largest, sameAmount } from './amounts.js'
import { AMOUNT_SEPARATOR, BOX_SEPARATOR } from './input-format.js'
import type { Editor } from './editor.js'
import { limitOf } from './limits.js'
import { unitInWords, unitLabel } from './settings.js'
import { stepped } from './step.js'
import type { AnyFieldProps, FieldState } from '../types.js'

const isPlainNumber = (text: string, locale?: string): boolean =>
  /^-?\p{Nd}*$/u.test(text.replace(localeFor(locale).shownDecimal, ''))

/**
 * Asks for the decimal keypad only if it can type every valid amount. On iOS it has no minus, slash, colon, quote or
 * letter.
 */
export const inputModeFor = (
  table: UnitTable,
  unit: string,
  settings: AnyFieldProps,
): FieldState['inputMode'] => {
  const part = smallest(table.parts(unit))
  const least = limitOf(table, settings, 'min')
  const isNeverNegative = least && (amountIn(table, least, part) ?? -1) >= 0
  const sample = (): string => editableText(table, { value: 0.5, unit: part.id }, { ...settings, unit })
  return isNeverNegative && !settings.reader && isPlainNumber(sample(), settings.locale) ? 'decimal' : 'text'
}

function canStep(editor: Editor, count: number, settings: AnyFieldProps): boolean {
  const { amount } = editor.boxes[0]!
  return (
    !amount ||
    !sameAmount(editor.table, amount, stepped(editor.table, amount, editor.shownUnit, count, settings))
  )
}

/** The accessible name must hold the visible text too, or voice control could not pick the option (WCAG 2.5.3). */
function optionFor(table: UnitTable, unit: string, settings: AnyFieldProps): FieldState['units'][number] {
  const [label, words] = [unitLabel(table, unit, settings), unitInWords(table, unit, settings)]
  return { unit, label, name: words === label ? words : `${words}, ${label}` }
}

/** The state that every control has. */
export const getFieldState = (editor: Editor, settings: AnyFieldProps): FieldState => {
  const { table } = editor
  const { locale = DEFAULT_LOCALE, view, required = false, disabled = false } = settings
  const [unit, boxes, stored] = [editor.shownUnit, editor.boxes, editor.model.stored()]
  const amounts = boxes.map((box) => box.amount)
  const draft = settings.preview ? editor.draft?.items[0] : undefined
  const allowedUnits = checkAllowedUnits(table, settings.units) ?? []
  const inDropdown = allowedUnits.length > 1 ? [...new Set([...allowedUnits, unit])] : []
  const isPureNumber = table.parts(unit)[0].definition.symbol === ''
  const { sentences } = localeOf(settings)
  const error = boxes.find((box) => box.error)?.error ?? (editor.draft ? null : view?.error) ?? null
  const statesLimit = error?.min ?? error?.max
  return {
    text: boxes.flatMap((box) => box.inputTexts).join(BOX_SEPARATOR),
    amount: largest(table, amounts),
    editing: !!editor.draft?.isActive,
    record: editor.recordCount.value,
    locale,
    unitName: sentences?.unit ?? 'Unit',
    buttons: settings.stepper
      ? {
          decrease: { name: sentences?.decrease ?? 'Decrease', isAtLimit: !canStep(editor, -1, settings) },
          increase: { name: sentences?.increase ?? 'Increase', isAtLimit: !canStep(editor, 1, settings) },
        }
      : undefined,
    unit,
    unitLabel: isPureNumber ? '' : unitLabel(table, unit, settings),
    unitInWords: isPureNumber ? '' : unitInWords(table, unit, settings),
    units: inDropdown.map((name) => optionFor(table, name, settings)),
    preview:
      draft?.quantity && !isPlainNumber(`${draft.inputTexts}`, locale)
        ? format(table, draft.quantity, { ...settings, unit, grouping: false })
        : '',
    error,
    errorInWords: ((statesLimit && editor.validityInWords) || error)?.message ?? '',
    isErrorUndescribed: !!error && editor.isDescriptionFrozen.value,
    validity: boxes.find((box) => box.validity)?.validity ?? null,
    formValue: stored.some((inputTexts) => inputTexts !== null)
      ? stored.map(writeStoredForm).join(AMOUNT_SEPARATOR)
      : '',
    inputMode: inputModeFor(table, unit, settings),
    required,
    disabled,
    readonly: !!(settings.readonly || (view && !internalsOf(view).writable)),
  }
}
