import type { FieldState } from '@unitfield/views'
import { fieldHandle, type AnyFieldProps, type VariantField } from '@unitfield/views/adapter'
import {
  getCurrentInstance,
  inject,
  onBeforeUnmount,
  onMounted,
  shallowRef,
  ssrContextKey,
  type Ref,
  type SetupContext,
  type ShallowRef,
} from 'vue'
import { useField } from './stores.js'

interface Control<State extends FieldState> {
  readonly field: VariantField<State>
  readonly state: () => State
  /** The ref for the input that the field attaches to. */
  readonly input: ShallowRef<HTMLInputElement | undefined>
  readonly isStatic: () => boolean
}

/** A component's field, tied to its input while it is mounted. */
export function useControl<State extends FieldState>(
  create: (props: AnyFieldProps) => VariantField<State>,
  settings: Readonly<Ref<AnyFieldProps>>,
  expose: SetupContext['expose'],
): Control<State> {
  // Only hydration gives a component its element this early.
  const isFromServer = !!(getCurrentInstance()!.vnode.el ?? inject(ssrContextKey, null))
  const [field, state] = useField(create, () => settings.value)
  const input = shallowRef<HTMLInputElement>()
  onMounted(() => onBeforeUnmount(field.attach(input.value)))
  expose(fieldHandle(field, () => input.value, state))
  return { field, state, input, isStatic: () => isFromServer && !input.value }
}
