import type { FieldProps } from '@unitfield/views'
import {
  HEADLESS_TEXT_INPUT,
  type AnyFieldProps,
  type InputBinding,
  type UnitName,
} from '@unitfield/views/internal'
import { useField } from './use-field.svelte.js'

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
>(
  props: () => FieldProps<U, ModelUnit, Given, Keep>,
): InputBinding<(target: object | null) => () => void, U> {
  return useField(HEADLESS_TEXT_INPUT, props as () => AnyFieldProps) as never
}
