import { staticName } from './static-names.js'
import { withBoxName } from './speech.js'
import type { FieldState } from '../types.js'

/** What `QuantityInput` takes besides a field's props. `Content` is what its framework can render. */
export interface QuantityInputLabels<Content = string> {
  /** The visible label. */
  readonly label?: Content
  /** Help that is always shown, and read out with the input. */
  readonly hint?: Content
  /** Your own error message. It marks the field as invalid. If the field has a message too, that one shows. */
  readonly error?: Content | null
  /**
   * The accessible name of the unit dropdown.
   * @default 'Unit'
   */
  readonly unitLabel?: string
  /**
   * Adds buttons that step the amount, and repeat while they are held.
   * @default false
   */
  readonly stepper?: boolean
}

export type Attributes = Readonly<Record<string, string | undefined>>

/** `true` and `false` stand for a boolean attribute. Names are spelt as React wants them: HTML ignores their case. */
export type PartAttributes = Readonly<Record<string, string | boolean | undefined>>

export interface TextElement {
  readonly attributes: PartAttributes
  readonly text: string
}

/** The attributes and texts of the elements that every control has. */
export interface ControlParts {
  /** Whether the root is a `<fieldset>` with a `<legend>`, or a `<div>` with a `<label>`. */
  readonly isFieldset: boolean
  readonly root: PartAttributes
  readonly label: PartAttributes
  readonly hint: PartAttributes
  readonly error: PartAttributes
  /** The field's own message. In a group it starts with the name of the box at fault. */
  readonly message: string | undefined
  /** What the error element shows: the field's own message, and otherwise the `error` prop. */
  readonly errorContent: unknown
  /** Present with the `preview` prop. */
  readonly preview?: TextElement
  /** The input that a form submits, and until hydration a second one with the text that the server rendered. */
  readonly hiddenInputs: readonly PartAttributes[]
  /** Hidden elements that describe the input in words, where the page shows symbols. */
  readonly descriptions: readonly TextElement[]
  /** The dropdown of units. It is rendered only if `state.units` has options. */
  readonly select: PartAttributes
}

/** The parts of a control with one input. Other controls derive theirs from these. */
export interface InputParts extends ControlParts {
  readonly input: PartAttributes
  readonly unit: PartAttributes
}

export interface PartsProps extends QuantityInputLabels<unknown> {
  readonly name?: string
  readonly preview?: boolean
  /**
   * True on a server and until hydration. The form then submits the text and the selected unit too, for
   * `readQuantity`.
   */
  readonly isStatic?: boolean
}

/** The attributes that the application set on the input. */
export interface GivenAttributes {
  readonly form?: string | null
  readonly 'aria-describedby'?: string | null
  readonly 'aria-invalid'?: string | boolean | null
}

/** Attributes that a component passes to its boxes instead of its `<fieldset>`, in each framework's spelling. */
const BOX_ATTRIBUTES = ['autofocus', 'autoFocus', 'placeholder', 'inputmode', 'inputMode']

/** The parts that differ when the root is a `<fieldset>`. Attributes that are meant for its boxes are unset on it. */
export const fieldsetParts = (
  { root, label }: ControlParts,
  widget: string,
  given: GivenAttributes,
): Pick<ControlParts, 'isFieldset' | 'root' | 'label' | 'preview'> => ({
  isFieldset: true,
  root: {
    ...Object.fromEntries(BOX_ATTRIBUTES.filter((name) => name in given).map((name) => [name, undefined])),
    ...root,
    'data-unitfield': widget,
  },
  label: { 'data-part': 'label', id: label.id },
  preview: undefined,
})

/** Whether a box is marked as invalid along with its control. The application's own error marks every box. */
export const isAtFault = (state: FieldState, box: Pick<FieldState, 'error'>): boolean =>
  !!box.error || !state.error

/** Those of the application's attributes that belong on the box at `index`. */
export function boxAttributes(given: GivenAttributes, index: number, inputMode?: string): PartAttributes {
  const { autofocus, autoFocus, placeholder, ...others } = given as PartAttributes
  return {
    ...(index === 0 && autofocus !== undefined && { autofocus }),
    ...(index === 0 && autoFocus !== undefined && { autoFocus }),
    ...(inputMode && { placeholder, inputMode: others.inputmode ?? others.inputMode ?? inputMode }),
    form: given.form ?? undefined,
  }
}

/** In a mixed unit, text that is neither blank nor a clock contains its units. Example: `5 ft 11 in` */
const NEITHER_BLANK_NOR_CLOCK = /^[^:]+$/

const flag = (isOn: unknown): '' | undefined => (isOn ? '' : undefined)

/**
 * The id of the element that gives the error to a screen reader. It is `undefined` if the input should not point to
 * one.
 */
function errorIdOf(state: FieldState, id: string, props: PartsProps): string | undefined {
  if (state.isErrorUndescribed || !(state.error || props.error)) return
  return state.error && state.errorInWords !== state.error.message ? `${id}-error-words` : `${id}-error`
}

/** An input's `aria-describedby`. An input leaves out a unit that it names itself, and the error of another box. */
export function describedBy(
  state: FieldState,
  id: string,
  props: PartsProps,
  given: GivenAttributes,
  { hasUnit, hasError }: { readonly hasUnit: boolean; readonly hasError: boolean },
): string | undefined {
  const ids = [
    hasUnit && `${id}-unit`,
    props.hint && `${id}-hint`,
    hasError && errorIdOf(state, id, props),
    given['aria-describedby'],
  ]
  return ids.filter(Boolean).join(' ') || undefined
}

export const textHasUnits = (unit: string, text: string): boolean =>
  unit.includes('+') && NEITHER_BLANK_NOR_CLOCK.test(text)

export function getInputParts(
  state: FieldState,
  id: string,
  props: PartsProps,
  given: GivenAttributes,
): InputParts {
  const { name } = props
  const { disabled, readonly, unit, text } = state
  const form = given.form ?? undefined
  const isInvalid = state.error || props.error
  const hasUnit = !textHasUnits(unit, text)
  const message = state.error ? withBoxName(state, state.error.message) : undefined
  const descriptions = [{ attributes: { id: `${id}-unit`, hidden: true }, text: state.unitInWords }]
  if (errorIdOf(state, id, props) === `${id}-error-words`)
    descriptions.push({
      attributes: { id: `${id}-error-words`, hidden: true },
      text: withBoxName(state, state.errorInWords),
    })
  const hiddenInput = (ownName: string | undefined, value: string): PartAttributes[] =>
    ownName ? [{ type: 'hidden', name: ownName, value, form, disabled }] : []
  const nameOf = (part: Parameters<typeof staticName>[0]): string | undefined =>
    name && props.isStatic ? staticName(part, name) : undefined
  return {
    isFieldset: false,
    root: {
      'data-unitfield': 'field',
      'data-invalid': flag(isInvalid),
      'data-disabled': flag(disabled),
      'data-readonly': flag(readonly),
    },
    label: { 'data-part': 'label', id: `${id}-label`, for: id },
    input: {
      'data-part': 'input',
      id,
      type: 'text',
      required: state.required,
      disabled,
      readOnly: readonly,
      name: nameOf('text'),
      'aria-describedby': describedBy(state, id, props, given, { hasUnit, hasError: true }),
      'aria-invalid': isInvalid ? 'true' : given['aria-invalid']?.toString(),
    },
    hiddenInputs: [
      ...hiddenInput(name, state.formValue),
      ...hiddenInput(nameOf('shown'), `${unit}|${state.locale}|${text}`),
    ],
    unit: { 'data-part': 'unit', 'aria-hidden': 'true', hidden: state.units.length > 0 || !hasUnit },
    select: {
      'data-part': 'unit-select',
      name: nameOf('unit'),
      autoComplete: 'off',
      disabled,
      'aria-label': props.unitLabel ?? state.unitName,
      'aria-describedby': props.label ? `${id}-label` : undefined,
      form,
    },
    preview: props.preview
      ? { attributes: { 'data-part': 'preview', 'aria-live': 'polite' }, text: state.preview }
      : undefined,
    hint: { 'data-part': 'hint', id: `${id}-hint` },
    error: { 'data-part': 'error', id: `${id}-error` },
    message,
    errorContent: message ?? props.error,
    descriptions,
  }
}
