import { mistake } from '../../units/mistake.js'
import type { UnitName } from '../../units/types.js'
import { controllerFor, type Controller, type PageHost } from '../controller.js'
import { attachAsRef } from '../dom/attach.js'
import { TEXT_INPUT } from '../dom/find-input.js'
import { isResetting } from '../dom/form-events.js'
import { tieSeveralInputs } from '../dom/several-inputs.js'
import { fieldOf, type VariantField } from '../field-of.js'
import type { AnyFieldProps, Field, FieldProps } from '../types.js'
import { PARTS } from './create-parts-field.js'
import type { PartsState } from './describe-boxes.js'
import { isWholeAmount } from './read-boxes.js'

/**
 * All the behaviour of a box for each part of a mixed unit, for any inputs.
 * @example
 * const parts: Parts = createParts({ kind: Length, unit: 'foot+inch' })
 */
export interface Parts<Props = FieldProps, U extends string = string> extends Pick<
  Field<Props, U>,
  'update' | 'setAmount' | 'commit' | 'selectUnit' | 'revert'
> {
  /** The same object until something in it changes. */
  readonly state: PartsState<U>
  /** Calls back now and after each change. Returns a function that stops it. */
  readonly subscribe: (listener: (state: PartsState<U>) => void) => () => void
  /** An edit in one box, for an input that keeps its own text. The text that it already has changes nothing. */
  readonly setBox: (index: number, text: string | number | null | undefined) => void
  /** Ties it to an element that holds a text input for each of `state.boxes`. `null` lets go. */
  readonly attach: Field['attach']
}

export type OwnParts = VariantField<PartsState> & Pick<Parts, 'setBox'>

/** Boxes that an application draws. */
export function createOwnParts(props: AnyFieldProps, host: PageHost = {}): OwnParts {
  const controller = controllerFor(PARTS, props, { ...host, createAttach: attachAsRef })
  let first: HTMLInputElement | undefined

  function tie(holder: Element, owner: Controller<PartsState>): () => void {
    first =
      holder.querySelector?.<HTMLInputElement>(TEXT_INPUT) ??
      mistake('an element that holds the inputs', `${holder}`)
    return tieSeveralInputs(holder, TEXT_INPUT, isWholeAmount, owner)
  }

  return Object.assign(fieldOf(controller, tie), {
    setBox: (index: number, given: string | number | null | undefined) =>
      controller.act((editor) => {
        const { boxes, readonly, disabled } = controller.store.get()
        const text = `${given ?? ''}`
        // A design system answers a form's reset with the first text that it saw, which may be in another unit.
        if (readonly || disabled || (first && isResetting(first))) return
        if (text !== (boxes[index]?.text ?? text)) editor.edit(boxes.map((box) => box.text).with(index, text))
      }),
  })
}

/**
 * All the behaviour of a box for each part of a mixed unit, with no framework and no markup.
 * @example
 * const parts = createParts({ kind: Length, unit: 'foot+inch', onChange: console.log })
 * parts.attach(document.querySelector('fieldset')!)
 */
export function createParts<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean = false,
>(props: FieldProps<U, ModelUnit, Given, Keep>): Parts<FieldProps<U, ModelUnit, Given, Keep>, U>
export function createParts(props: object): Parts<never> {
  return createOwnParts(props)
}
