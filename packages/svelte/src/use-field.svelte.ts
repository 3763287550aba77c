import type { FieldState } from '@unitfield/views'
import {
  inputBinding,
  mayBeRemoval,
  type AnyFieldProps,
  type Host,
  type InputBinding,
  type VariantField,
} from '@unitfield/views/adapter'
import { untrack } from 'svelte'
import { on } from 'svelte/events'
import { useProvided } from './context.js'
import { track } from './stores.js'

/** Svelte runs an element's key handlers from the next listener above it, which `on` provides. */
const parentOf = (input: HTMLInputElement): EventTarget => input.parentNode ?? input

const HOST: Host = { runEvent: untrack, escapeStopsAt: parentOf, mayBeRemoval }

export type CreateField<State extends FieldState> = (props: AnyFieldProps, host: Host) => VariantField<State>

/** A field that follows its props, and its state, which Svelte tracks. */
export function useTrackedField<State extends FieldState>(
  create: CreateField<State>,
  props: () => AnyFieldProps,
): [field: VariantField<State>, state: () => State] {
  const provided = useProvided()
  const settings = (): AnyFieldProps => provided(props())
  const field = create(settings(), HOST)
  $effect.pre(() => field.update(settings()))
  return [field, track({ get: () => field.state, subscribe: field.subscribe }).get]
}

/** The same, with an attachment for its input. */
export function useField<State extends FieldState>(
  create: CreateField<State>,
  props: () => AnyFieldProps,
): InputBinding<(target: object | null) => () => void> & { readonly state: State } {
  const [field, readState] = useTrackedField(create, props)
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
