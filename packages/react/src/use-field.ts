import type { FieldState } from '@unitfield/views'
import {
  attachAsRef,
  createControl,
  inputBinding,
  methodsOf,
  type AnyFieldProps,
  type FieldDefinition,
  type InputBinding,
  type FieldApi,
} from '@unitfield/views/internal'
import { useInsertionEffect, useRef, useState, version } from 'react'
import { useDOMEffect } from './elements.js'
import { hasResetHandler, isResetByReact, watchForResets } from './form-reset.js'
import { useStore } from './stores.js'
import { useProvided } from './unit-provider.js'
import { hideAssignment } from './value-tracker.js'

type Attach = (target: object | null) => void | (() => void)

export interface ReactBinding<State = FieldState> extends Omit<InputBinding<Attach>, 'text' | 'state'> {
  /** The unit, the error and everything else needed to render the field. */
  readonly state: State
  /** Props for an input that keeps its own text. Each change that it reports is an edit. */
  readonly inputProps: {
    readonly value: string
    readonly onChange: (
      change: string | null | undefined | { readonly target: { readonly value: string } },
    ) => void
  }
}

/** React 18 warns of a ref that returns a function. */
const REFS_CLEAN_UP = !version.startsWith('18.')

interface Bound<State extends FieldState> {
  readonly field: FieldApi<State>
  readonly binding: InputBinding<Attach>
  readonly onChange: ReactBinding['inputProps']['onChange']
  readonly update: (props: AnyFieldProps) => void
}

function createBinding<State extends FieldState>(
  definition: FieldDefinition<State>,
  initialProps: AnyFieldProps,
): Bound<State> {
  let props = initialProps
  const isControlled = (): boolean => props.value !== undefined || !!props.view
  const field = createControl(definition, props, {
    createAttach: attachAsRef,
    ignoresReset: (form) => isControlled() && isResetByReact(form),
    defersReset: (form) => props.value !== undefined && hasResetHandler(form),
    beforeNotify: hideAssignment,
  })
  const detach = (): void => void field.attach(null)
  const binding = inputBinding(
    field,
    () => field.state,
    (input) => {
      field.attach(input)
      if (input) watchForResets()
      return input && REFS_CLEAN_UP ? detach : undefined
    },
  )
  return {
    field,
    binding,
    update: (next) => field.update((props = next)),
    onChange: (change) => (binding.text = typeof change === 'object' ? change?.target.value : change),
  }
}

/** A field that follows its props, and renders the component when its state changes. */
export function useField<State extends FieldState>(
  definition: FieldDefinition<State>,
  given: AnyFieldProps,
): [binding: ReactBinding<State>, field: FieldApi<State>] {
  const props = useProvided(given)
  const [{ field, binding, onChange, update }] = useState(() => createBinding(definition, props))

  // A hidden <Activity> runs only insertion effects, and its form still submits the field.
  const wasHidden = useRef(false)
  useDOMEffect(() => {
    wasHidden.current = false
    return () => void (wasHidden.current = true)
  }, [])
  useInsertionEffect(() => void (wasHidden.current && update(props)))
  useInsertionEffect(() => () => void field.attach(null), [field])
  useDOMEffect(() => update(props))

  const state = useStore({ subscribe: field.subscribe, get: () => field.state })
  const inputProps = { value: state.text, onChange }
  return [{ ...methodsOf(binding), state, attach: binding.attach, inputProps }, field]
}
