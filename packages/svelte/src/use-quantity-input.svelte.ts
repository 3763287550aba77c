import { createField, type FieldProps } from '@unitfield/views'
import { inputBinding, type AnyFieldProps, type InputBinding, type UnitName } from '@unitfield/views/adapter'
import { untrack } from 'svelte'
import { on } from 'svelte/events'
import { useProvided } from './context.js'
import { track } from './stores.js'

/** Svelte runs an element's key handlers from the next listener above it, which `on` provides. */
const parentOf = (input: HTMLInputElement): EventTarget => input.parentNode ?? input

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
  const settings = (): AnyFieldProps => ({
    ...provided(props() as AnyFieldProps),
    runEvent: untrack,
    escapeStopsAt: parentOf,
  })
  const field = createField<string, string | undefined, string, boolean>(settings())
  $effect.pre(() => field.update(settings()))
  const store = track({ get: () => field.state, subscribe: field.subscribe })

  return inputBinding(field, store.get, (input) => {
    const detach = untrack(() => field.attach(input))
    const stopRunningHandlers = input && on(parentOf(input), 'keydown', () => {})
    return () => {
      stopRunningHandlers?.()
      detach()
    }
  })
}
