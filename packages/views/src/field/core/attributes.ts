import { earlyName } from './static-names.js'
import { spokenMessage } from './speech.js'
import type { FieldState } from '../types.js'

/** What `QuantityInput` takes besides a field's props. `Content` is what its framework can render. */
export interface QuantityInputLabels<Content = string> {
  readonly label?: Content
  /** Help that is always shown, and read out with the input. */
  readonly hint?: Content
  /** The application's own message. It marks the field as invalid, and shows unless the field has one too. */
  readonly error?: Content | null
  /** The accessible name of the dropdown. "Unit", described by the label, if left out. */
  readonly unitLabel?: string
  /** Adds buttons that step the amount, and repeat while they are held. */
  readonly stepper?: boolean
}

export type Attributes = Readonly<Record<string, string | undefined>>

/** `true` and `false` stand for a boolean attribute. Names are spelt as React wants them: HTML ignores their case. */
export type PartAttributes = Readonly<Record<string, string | boolean | undefined>>

/** The attributes that tie the parts of `QuantityInput` together. */
export type FieldParts = Readonly<
  Record<'root' | 'label' | 'input' | 'unit' | 'select' | 'preview' | 'hint' | 'error', PartAttributes> & {
    /** The hidden input that a form submits. It goes straight after the text input. */
    value?: PartAttributes
    /** A second hidden input, with what the server drew. It is there until hydration. */
    drawn?: PartAttributes
    /** Those of `stepper`: the one that decreases, then the one that increases. */
    buttons?: readonly PartAttributes[]
    /** Hidden elements that describe the input in words, where the page shows symbols. */
    descriptions: readonly { readonly attributes: PartAttributes; readonly text: string }[]
  }
>

export interface PartsProps extends QuantityInputLabels<unknown> {
  readonly name?: string
  /** On a server and until hydration, the input and the dropdown are submitted too, for `readQuantity`. */
  readonly isStatic?: boolean
}

/** The attributes that the application set on the input. */
export interface GivenAttributes {
  readonly form?: string | null
  readonly 'aria-describedby'?: string | null
  readonly 'aria-invalid'?: string | boolean | null
}

/** In each framework's spelling. A fieldset has no use for them. */
const BOX_ATTRIBUTES = ['autofocus', 'autoFocus', 'placeholder', 'inputmode', 'inputMode']

/** The attributes of a fieldset, less those that go to its boxes. */
export const fieldsetRoot = (
  { root }: Pick<FieldParts, 'root'>,
  widget: string,
  given: GivenAttributes,
): PartAttributes => ({
  ...Object.fromEntries(BOX_ATTRIBUTES.filter((name) => name in given).map((name) => [name, undefined])),
  ...root,
  'data-unitfield': widget,
})

/** What the application set on a fieldset for the box at `index`. */
export function boxAttributes(given: GivenAttributes, index: number, inputMode?: string): PartAttributes {
  const { autofocus, autoFocus, placeholder, ...others } = given as PartAttributes
  return {
    ...(index === 0 && autofocus !== undefined && { autofocus }),
    ...(index === 0 && autoFocus !== undefined && { autoFocus }),
    ...(inputMode && { placeholder, inputMode: others.inputmode ?? others.inputMode ?? inputMode }),
    form: given.form ?? undefined,
  }
}

/** In a mixed unit, other text names its own units. Example: `5 ft 11 in` */
const NEITHER_BLANK_NOR_CLOCK = /^[^:]+$/

const flag = (isOn: unknown): '' | undefined => (isOn ? '' : undefined)

/** What a button of the stepper shows. */
export const signOf = (button: PartAttributes): string => (button['data-part'] === 'increase' ? '+' : '−')

/** The id of what states the error to a screen reader, if anything does. */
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

export function fieldParts(
  state: FieldState,
  id: string,
  props: PartsProps,
  given: GivenAttributes,
): FieldParts {
  const { name } = props
  const { disabled, readonly, unit, text } = state
  const form = given.form ?? undefined
  const isInvalid = state.error || props.error
  const labelId = props.label ? `${id}-label` : undefined
  const hasUnit = !textHasUnits(unit, text)
  const descriptions = [{ attributes: { id: `${id}-unit`, hidden: true }, text: state.unitInWords }]
  if (errorIdOf(state, id, props) === `${id}-error-words`)
    descriptions.push({ attributes: { id: `${id}-error-words`, hidden: true }, text: spokenMessage(state) })
  const hidden = (ownName: string | undefined, value: string): PartAttributes | undefined =>
    ownName ? { type: 'hidden', name: ownName, value, form, disabled } : undefined
  const nameOf = (part: Parameters<typeof earlyName>[0]): string | undefined =>
    name && props.isStatic ? earlyName(part, name) : undefined
  return {
    root: {
      'data-unitfield': 'field',
      'data-invalid': flag(isInvalid),
      'data-disabled': flag(disabled),
      'data-readonly': flag(readonly),
    },
    label: { 'data-part': 'label', id: `${id}-label` },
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
    value: hidden(name, state.formValue),
    drawn: hidden(nameOf('shown'), `${unit}|${state.locale}|${text}`),
    unit: { 'data-part': 'unit', 'aria-hidden': 'true', hidden: state.units.length > 0 || !hasUnit },
    descriptions,
    buttons:
      state.buttons &&
      (['decrease', 'increase'] as const).map((part) => ({
        'data-part': part,
        type: 'button',
        // The arrow keys do the same from the input.
        tabIndex: '-1',
        disabled: disabled || readonly,
        // Not `disabled`, which would drop the focus and end a hold.
        'aria-disabled': state.buttons![part].isAtLimit ? 'true' : undefined,
        'aria-label': state.buttons![part].name,
        'aria-describedby': labelId,
      })),
    select: {
      'data-part': 'unit-select',
      name: nameOf('unit'),
      autoComplete: 'off',
      disabled,
      'aria-label': props.unitLabel ?? state.unitName,
      'aria-describedby': labelId,
      form,
    },
    preview: { 'data-part': 'preview', 'aria-live': 'polite' },
    hint: { 'data-part': 'hint', id: `${id}-hint` },
    error: { 'data-part': 'error', id: `${id}-error` },
  }
}
