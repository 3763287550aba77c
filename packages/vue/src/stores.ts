import type { FieldState } from '@unitfield/views'
import {
  createControl,
  observeReads,
  type AnyFieldProps,
  type FieldDefinition,
  type Store,
  type FieldApi,
} from '@unitfield/views/internal'
import { computed, shallowRef, watchEffect } from 'vue'

/** Follows the store that `create` makes from reactive state. On a server it subscribes to nothing. */
export function useStore<S extends Store<unknown>>(create: () => S): () => S {
  const store = computed(() => {
    const created = create()
    // The first read is here, so that Vue sees what it reads inside reactive props.
    created.get()
    return created
  })
  const latest = shallowRef<unknown>()
  watchEffect((onCleanup) => onCleanup(store.value.subscribe((value) => (latest.value = value))))
  return () => (void latest.value, store.value)
}

/** The same object, tracked by Vue until the current scope ends. */
export const useTracked = <T extends object>(target: T, changes: Store<unknown>): T =>
  observeReads(
    target,
    useStore(() => changes),
  )

/** A field that follows its props, and its state, which Vue tracks. */
export function useField<State extends FieldState>(
  definition: FieldDefinition<State>,
  props: () => AnyFieldProps,
): [field: FieldApi<State>, state: () => State] {
  const field = createControl(definition, props())
  const latest = shallowRef<State>()
  watchEffect((onCleanup) => {
    onCleanup(field.subscribe((state) => (latest.value = state)))
    field.update(props())
  })
  return [field, () => (void latest.value, field.state)]
}
