import { parse } from '../text/parse.js'
import { tableOf } from '../units/kind.js'
import type { Table } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import { createController, type Controller } from './controller.js'
import { fieldOf } from './create-field.js'
import type { TieInput } from './dom/attach.js'
import { tableFor } from './source.js'
import { createStore, type Store } from './store.js'
import type { AnyFieldProps, Field, FieldState, Reader } from './types.js'

/*
 * A variant is a field with other controls in place of its one text input. It has the same editor, and so the same
 * models, limits, commits and errors. Its controls hand the editor text that only the variant's own reader takes.
 */

/** A field whose state has more to draw. */
export type VariantField<State extends FieldState> = Omit<Field<AnyFieldProps>, 'state' | 'subscribe'> & {
  readonly state: State
  readonly subscribe: Store<State>['subscribe']
}

export type VariantController<State> = Omit<Controller, 'store'> & { readonly store: Store<State> }

interface Variant<State> {
  readonly adapt: (props: AnyFieldProps) => AnyFieldProps
  readonly describe: (table: Table, state: FieldState, settings: AnyFieldProps) => State
  readonly tie: (input: HTMLInputElement, controller: VariantController<State>) => () => void
}

/** Without it, the editor would take the unit for one that a person typed, and switch to it. */
const EXACT_MARK = '#'

/** An amount that a control has worked out. Example: `#68.5|fahrenheit` */
export const exactText = ({ value, unit }: Quantity): string => `${EXACT_MARK}${value}|${unit}`

export const readExact = (table: Table, text: string): ReturnType<Reader> =>
  text.startsWith(EXACT_MARK) && text.includes('|') ? parse(table, text.slice(1)) : undefined

/** The controller as one input sees it, which holds `textOf` the state. */
export const forInput = <State extends FieldState>(
  controller: VariantController<State>,
  textOf: (state: State) => string,
): Controller => ({
  ...controller,
  store: createStore(() => ({ ...controller.store.get(), text: textOf(controller.store.get()) })),
})

/** Keeps what a person entered before the page came to life. It is read once the rest of the page has started. */
export function adoptEarly(
  { act }: Pick<Controller, 'act'>,
  text: string,
  isUnfinished: () => boolean,
): void {
  act((editor) => editor.compose(text))
  queueMicrotask(() =>
    act(
      (editor) =>
        editor.draft()?.phase === 'composing' && (isUnfinished() ? editor.edit(text) : editor.commit()),
    ),
  )
}

/** A form can be submitted before the framework next renders. */
export function drawFormValue(control: Element, { formValue }: FieldState): void {
  const hidden = control.querySelector<HTMLInputElement>('[type=hidden]')
  if (hidden) hidden.value = formValue
}

export function createVariant<State extends FieldState>(
  { adapt, describe, tie }: Variant<State>,
  initialProps: AnyFieldProps,
): VariantField<State> {
  const withReader = (given: AnyFieldProps): AnyFieldProps => {
    const props = adapt(given)
    const reader: Reader = (text, kind, options) =>
      readExact(tableOf(kind), text) ?? props.reader?.(text, kind, options)
    return { ...props, reader, preview: false, stepper: false, unitChange: 'convert' }
  }
  const plain = createController(withReader(initialProps))
  const controller = {
    ...plain,
    store: createStore(() => describe(tableFor(plain.settings()), plain.store.get(), plain.settings())),
    update: (props: AnyFieldProps) => plain.update(withReader(props)),
  }
  return fieldOf(controller, tie as TieInput) as VariantField<State>
}
