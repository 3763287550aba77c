import { FIELD_METHODS, type Field, type FieldHandle, type FieldMethod } from '../types.js'

export const methodsOf = (field: Pick<Field, FieldMethod>): Pick<Field, FieldMethod> =>
  Object.fromEntries(FIELD_METHODS.map((name) => [name, field[name]])) as Pick<Field, FieldMethod>

/** The handle that a component exposes. `element` returns its input, or the element around its boxes. */
export function fieldHandle(
  field: Pick<Field, FieldMethod | 'state'>,
  element: () => Element | null | undefined,
  readState = () => field.state,
): FieldHandle {
  const input = (): HTMLInputElement | undefined =>
    element()?.querySelector('input') ?? (element() as HTMLInputElement)
  return {
    ...methodsOf(field),
    focus: (options) => input()?.focus(options),
    select: () => input()?.select(),
    get validity() {
      return readState().validity
    },
  }
}
