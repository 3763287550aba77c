import type { Field, AnyFieldProps, FieldState } from '../types.js'
import type { FieldApi } from './api.js'
import type { ControlParts, GivenAttributes, PartsProps } from './attributes.js'
import type { BindInput, Controller, ControllerOptions } from './controller.js'

/** What makes one control differ from the others. `createControl` turns it into a running control. */
export interface FieldDefinition<
  State extends FieldState,
  Actions = unknown,
> extends ControllerOptions<State> {
  /** Adds listeners to the element that the control is attached to, and keeps that element in sync with the state. */
  readonly bind: BindInput<State>
  /** Creates `attach`. If left out, the host's is used, and otherwise `attach` only calls `bind`. */
  readonly createAttach?: (controller: Controller<State>, bind: BindInput<State>) => Field['attach']
  /** Methods that add to those of every control, or replace them. */
  readonly createActions?: (controller: Controller<State>, api: FieldApi<State>) => Actions
}

/** A control that the adapters render as a component. */
export interface ComponentDefinition<
  State extends FieldState,
  Parts extends ControlParts,
> extends FieldDefinition<State> {
  /** The names of its props besides `FIELD_PROPS`, and those of them that a template may write with no value. */
  readonly props: readonly (keyof AnyFieldProps)[]
  readonly flags?: readonly (keyof AnyFieldProps)[]
  /** The attributes of each element. `id` is the input's, or starts the id of each of several inputs. */
  readonly getParts: (state: State, id: string, props: PartsProps, given: GivenAttributes) => Parts
}
