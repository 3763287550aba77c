import { createField, type FieldProps } from '@unitfield/views'
import { inputBinding, type AnyFieldProps, type InputBinding, type UnitName } from '@unitfield/views/adapter'
import { useInsertionEffect, useRef, useState, version } from 'react'
import { isResetAfterAction, watchForResets } from './action-reset.js'
import { useDOMEffect } from './elements.js'
import { letReactHearSteps } from './step-events.js'
import { useStore } from './stores.js'
import { useProvided } from './unit-provider.js'

type Attach = (target: object | null) => void | (() => void)

interface ReactBinding extends Omit<InputBinding<Attach>, 'text'> {
  /** For an input that keeps its own text. A change that it reports is an edit. */
  readonly inputProps: {
    readonly value: string
    readonly onChange: (
      change: string | null | undefined | { readonly target: { readonly value: string } },
    ) => void
  }
}

/** React 18 warns of a ref that returns a function. */
const REFS_CLEAN_UP = !version.startsWith('18.')

function createBinding(props: AnyFieldProps): {
  field: ReturnType<typeof createField<string, string | undefined, string, boolean>>
  binding: InputBinding<Attach>
  onChange: ReactBinding['inputProps']['onChange']
} {
  const field = createField<string, string | undefined, string, boolean>(props)
  const letGo = (): void => void field.attach(null)
  const binding = inputBinding(
    field,
    () => field.state,
    (input) => {
      field.attach(input)
      if (input) {
        watchForResets()
        letReactHearSteps(input)
      }
      return input && REFS_CLEAN_UP ? letGo : undefined
    },
  )
  return {
    field,
    binding,
    onChange: (change) => (binding.text = typeof change === 'object' ? change?.target.value : change),
  }
}

/**
 * All of a field's behaviour on your own `<input>`, or on a design system's.
 * @example
 * const { attach, inputProps } = useQuantityInput({ view: width }) // <TextField inputRef={attach} {...inputProps} />
 */
export function useQuantityInput<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean = false,
>(given: FieldProps<U, ModelUnit, Given, Keep>): ReactBinding {
  const isControlled = given.value !== undefined || !!given.view
  const props = useProvided({
    ...(given as AnyFieldProps),
    ignoresReset: isControlled ? isResetAfterAction : undefined,
  })
  const [{ field, binding, onChange }] = useState(() => createBinding(props))

  // A hidden <Activity> runs only insertion effects, and its form still submits the field.
  const wasHidden = useRef(false)
  useDOMEffect(() => {
    wasHidden.current = false
    return () => void (wasHidden.current = true)
  }, [])
  useInsertionEffect(() => void (wasHidden.current && field.update(props)))
  useInsertionEffect(() => () => void field.attach(null), [field])
  useDOMEffect(() => field.update(props))

  const state = useStore({ subscribe: field.subscribe, get: () => field.state })
  const { attach, selectUnit, revert, commit, step } = binding
  return { state, attach, selectUnit, revert, commit, step, inputProps: { value: state.text, onChange } }
}
