import { createField, type FieldProps } from '@unitfield/views'
import { inputBinding, type AnyFieldProps, type InputBinding, type UnitName } from '@unitfield/views/adapter'
import { untrack } from 'svelte'
import { on } from 'svelte/events'
import { useProvided } from './context.js'
import { track } from './stores.js'

/** Chromium blurs an input while Svelte is removing it, where a write to state would throw. */
const safely =
  <Value>(callback: ((value: Value) => void) | undefined) =>
  (value: Value): void =>
    untrack(() => callback?.(value))

/**
 * All of a field's behaviour, as an attachment for your own `<input>` or a design system's.
 * @example
 * const field = useQuantityInput(() => ({ view: width })) // <Input bind:value={field.text} {@attach field.attach} />
 */
export function useQuantityInput<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean = false,
>(props: () => FieldProps<U, ModelUnit, Given, Keep>): InputBinding<(target: object | null) => () => void> {
  const provided = useProvided()
  function settings(): AnyFieldProps {
    const given = provided(props() as AnyFieldProps)
    return {
      ...given,
      onChange: safely(given.onChange),
      onCommit: safely(given.onCommit),
      onUnitChange: safely(given.onUnitChange),
      onErrorChange: safely(given.onErrorChange),
    }
  }
  const field = createField<string, string | undefined, string, boolean>(settings())
  $effect.pre(() => field.update(settings()))
  const store = track({ get: () => field.state, subscribe: field.subscribe })

  return inputBinding(field, store.get, (input) => {
    const detach = untrack(() => field.attach(input))
    // An Escape that takes back an edit stops at the input. This makes Svelte run the input's own handler there.
    const stopRunningHandlers = input && on(input, 'keydown', () => {})
    return () => {
      stopRunningHandlers?.()
      detach()
    }
  })
}
