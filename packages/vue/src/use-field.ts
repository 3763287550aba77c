import { createField, type Field, type FieldState } from '@unitfield/views'
import type { AnyFieldProps } from '@unitfield/views/adapter'
import { watchEffect } from 'vue'
import { useStore } from './stores.js'
import { useProvided } from './unit-provider.js'

/** A headless field that follows reactive props, and a way to read its state that Vue tracks. */
export function useField(props: () => AnyFieldProps): [Field<AnyFieldProps>, () => FieldState] {
  const provided = useProvided()
  const field = createField<string, string | undefined, string, boolean>(provided(props()))
  watchEffect(() => field.update(provided(props())))
  const store = useStore(() => ({ get: () => field.state, subscribe: field.subscribe }))
  return [field, () => store().get()]
}
