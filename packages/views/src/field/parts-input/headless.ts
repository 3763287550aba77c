import type { UnitName } from '../../units/types.js'
import { controllerFor, type PageHost } from '../core/controller.js'
import { attachAsRef } from '../dom/attach.js'
import { headlessBoxes } from '../dom/headless-boxes.js'
import { fieldOf, type VariantField } from '../core/api.js'
import type { AnyFieldProps, Field, FieldProps } from '../types.js'
import { PARTS, PARTS_RULES } from './index.js'
import type { PartsState } from './state.js'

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
  const { bind, createSetBox } = headlessBoxes<PartsState>(PARTS_RULES)
  return Object.assign(fieldOf(controller, bind), { setBox: createSetBox(controller) })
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
