import { batch, computed, effect, signal, untracked } from '@preact/signals-core'
import { checkPrecision } from '../text/precision.js'
import { checkChoice } from '../units/choices.js'
import { amountIn } from '../units/convert.js'
import { smallest } from '../units/table.js'
import type { UnitName } from '../units/types.js'
import { internalsOf } from '../view/view.js'
import { attach } from './attach.js'
import { createEditor, type Editor } from './editor.js'
import { toQuantity } from './limits.js'
import { settingsFor, tableFor, unitLabel } from './source.js'
import { createStore } from './store.js'
import type { AnyFieldProps, Field, FieldProps, FieldState } from './types.js'

/** The iOS decimal pad has no minus, slash, quote or letter. */
function inputModeFor(
  { table, unit }: Editor,
  { min, modelUnit, precision, reader }: AnyFieldProps,
): FieldState['inputMode'] {
  const parts = table.parts(unit.shown())
  const least = toQuantity(table, min, modelUnit)
  const neverNegative = least && (amountIn(table, least, smallest(parts)) ?? -1) >= 0
  const fractions = typeof precision === 'object' && 'fraction' in precision
  return neverNegative && !parts[1] && !fractions && !reader ? 'decimal' : 'text'
}

/** Adapters wrap views in proxies, so two objects may be the same view. */
const identity = ({ view }: AnyFieldProps): unknown => view && internalsOf(view).pick

function describe(editor: Editor, settings: AnyFieldProps): FieldState {
  const { table } = editor
  const { locale, view, required = false, disabled = false } = settings
  const unit = editor.unit.shown()
  const stored = editor.model.stored()
  const offered = (settings.units ?? []).map((name) => checkChoice(table, name))
  return {
    text: editor.text(),
    unit,
    // A pure number has no symbol to show beside it.
    unitLabel: table.parts(unit)[0].definition.symbol === '' ? '' : unitLabel(table, unit, locale),
    units: [...new Set(offered[1] ? [...offered, unit] : [])].map((name) => ({
      unit: name,
      label: unitLabel(table, name, locale),
    })),
    error: editor.error(),
    validity: editor.validity(),
    formValue: stored && typeof stored === 'object' ? `${stored.value}|${stored.unit}` : `${stored ?? ''}`,
    inputMode: inputModeFor(editor, settings),
    required,
    disabled,
    readonly: !!settings.readonly || (!!view && !internalsOf(view).writable),
  }
}

/**
 * All of a quantity field's behaviour, with no framework.
 * @example
 * const field = createField({ kind: Length, unit: 'centimetre', onChange: console.log })
 * const detach = field.attach(document.querySelector('input')!)
 */
export function createField<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
>(initialProps: FieldProps<U, ModelUnit, Given>): Field<FieldProps<U, ModelUnit, Given>>
export function createField(initialProps: AnyFieldProps): Field<AnyFieldProps> {
  const props = signal(initialProps)
  const merged = computed(() => settingsFor(props.value))
  const settings = (): AnyFieldProps => merged.value
  const newEditor = (): Editor => untracked(() => createEditor(tableFor(props.value), settings))
  const editor = signal(newEditor())
  const store = createStore(() => describe(editor.value, settings()))
  const act = <T>(action: (editor: Editor) => T): T => untracked(() => batch(() => action(editor.value)))
  const errors = createStore(() => store.get().error)
  let attachments = 0
  let reportedError: FieldState['error'] = null

  return {
    get state() {
      return store.get()
    },
    subscribe: store.subscribe,
    selectUnit: (unit) => act((current) => current.selectUnit(unit)),
    revert: () => act((current) => current.revert()),

    update: (next) =>
      act((current) => {
        const previous = props.value
        // A mistake throws before anything has changed.
        const table = tableFor(next)
        const { value, defaultValue, min, max, unit, modelUnit, units, precision } = next
        for (const amount of [next.view ? null : value, defaultValue, min, max])
          toQuantity(table, amount, modelUnit)
        for (const name of [unit, modelUnit, ...(units ?? [])]) if (name) checkChoice(table, name)
        checkPrecision(precision ?? undefined)
        props.value = next
        if (table === current.table && identity(next) === identity(previous)) current.receive()
        else editor.value = newEditor()
      }),

    attach(input) {
      // A view or the preferences can change with no call to the field.
      const stop = effect(() => {
        const { model, unit } = editor.value
        void [model.read(), unit.choice(), unit.shown(), errors.get()]
        act((current) => current.reconcile())
        untracked(() => {
          unit.report()
          if (errors.get() !== reportedError) settings().onErrorChange?.((reportedError = errors.get()))
        })
      })
      const detach = attach(input, { act, props: settings, store }, !attachments++)
      return () => {
        detach()
        stop()
      }
    },
  }
}
