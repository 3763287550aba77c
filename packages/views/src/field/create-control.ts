import { createApi, type FieldApi } from './core/api.js'
import { createController, type DOMHost } from './core/controller.js'
import type { FieldDefinition } from './core/definition.js'
import type { AnyFieldProps, Field, FieldState } from './types.js'

/** Creates any control from its definition, which is in `index.ts` or `headless.ts` of the control's folder. */
export function createControl<State extends FieldState, Actions>(
  definition: FieldDefinition<State, Actions>,
  props: AnyFieldProps,
  host: DOMHost = {},
): FieldApi<State> & Actions {
  const { bind, createAttach = host.createAttach, createActions } = definition
  const controller = createController(definition, props, host)
  const attach: Field['attach'] =
    createAttach?.(controller, bind) ?? ((input) => bind(input as HTMLInputElement, controller))
  const api = createApi(controller, attach)
  return Object.assign(api, createActions?.(controller, api)) as FieldApi<State> & Actions
}
