import type { FieldProps, FieldState } from '@unitfield/views'
import { HEADLESS_TEXT_INPUT, type AnyFieldProps, type UnitName } from '@unitfield/views/internal'
import { useField, type ReactBinding } from './use-field.js'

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
>(given: FieldProps<U, ModelUnit, Given, Keep>): ReactBinding<FieldState<U>> {
  return useField(HEADLESS_TEXT_INPUT, given as AnyFieldProps)[0] as ReactBinding<FieldState<U>>
}
