import type { UnitName } from '../../units/types.js'
import type { FieldDefinition } from '../core/definition.js'
import { createControl } from '../create-control.js'
import { attachAsRef } from '../dom/attach.js'
import { bindHeadlessBoxes, createSetBox } from '../dom/headless-boxes.js'
import type { Field, FieldProps } from '../types.js'
import { PARTS_RULES } from './dom.js'
import { PARTS_OPTIONS, type PartsState } from './state.js'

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
  /** Calls the listener now and after each change. Returns a function that unsubscribes it. */
  readonly subscribe: (listener: (state: PartsState<U>) => void) => () => void
  /** Edits one box, for an input that keeps its own text. Setting the text that it already has changes nothing. */
  readonly setBox: (index: number, text: string | number | null | undefined) => void
  /** Binds the control to an element that holds a text input for each of `state.boxes`. `null` detaches it. */
  readonly attach: Field['attach']
}

/** The boxes of a mixed unit, on inputs that the application renders. */
export const HEADLESS_PARTS_INPUT: FieldDefinition<PartsState, Pick<Parts, 'setBox'>> = {
  ...PARTS_OPTIONS,
  bind: /* @__PURE__ */ bindHeadlessBoxes(PARTS_RULES),
  createAttach: attachAsRef,
  createActions: (controller) => ({ setBox: createSetBox(PARTS_RULES, controller) }),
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
  return createControl(HEADLESS_PARTS_INPUT, props)
}
