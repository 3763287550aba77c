import type { FieldState } from '@unitfield/views'
import {
  createControl,
  inputBinding,
  mayBeRemoval,
  type AnyFieldProps,
  type FieldDefinition,
  type Host,
  type InputBinding,
  type FieldApi,
} from '@unitfield/views/internal'
import { untrack } from 'svelte'
import { on } from 'svelte/events'
import { useProvided } from './context.js'
import { track } from './stores.js'

/**
 * Svelte delegates key events, and runs an input's handlers from the next listener above it. `useField` adds one to
 * this parent with `on`.
 */
const parentOf = (input: HTMLInputElement): EventTarget => input.parentNode ?? input

const HOST: Host = { runEvent: untrack, escapeStopsAt: parentOf, mayBeRemoval }

/** A field that follows its props, and its state, which Svelte tracks. */
export function useTrackedField<State extends FieldState>(
  definition: FieldDefinition<State>,
  props: () => AnyFieldProps,
): [field: FieldApi<State>, state: () => State] {
  const provided = useProvided()
  const settings = (): AnyFieldProps => provided(props())
  const field = createControl(definition, settings(), HOST)
  $effect.pre(() => field.update(settings()))
  return [field, track({ get: () => field.state, subscribe: field.subscribe }).get]
}

/** Like `useTrackedField`, with an attachment for the input. */
export function useField<State extends FieldState>(
  definition: FieldDefinition<State>,
  props: () => AnyFieldProps,
): InputBinding<(target: object | null) => () => void> & { readonly state: State } {
  const [field, readState] = useTrackedField(definition, props)
  const binding = inputBinding(field, readState, (input) => {
    const detach = untrack(() => field.attach(input))
    const stopRunningHandlers = input && on(parentOf(input), 'keydown', () => {})
    return () => {
      stopRunningHandlers?.()
      detach()
    }
  })
  return binding as typeof binding & { readonly state: State }
}
