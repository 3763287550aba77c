import { throwExpected } from '../../units/throw-expected.js'
import { checkQuantity } from '../../units/table.js'
import type { Amounts, Stored } from '../core/input-format.js'
import {
  controllerFor,
  type Controller,
  type PageHost,
  type TieInput,
  type Widget,
} from '../core/controller.js'
import { fieldOf, type VariantField } from '../core/api.js'
import { tableFor } from '../core/settings.js'
import type { AnyFieldProps } from '../types.js'
import type { GroupState } from './state.js'
import { groupLayout } from './layout.js'
import { minGapOf } from '../range/min-gap.js'
import { boxOf } from './parse.js'
import type { Shape } from './types.js'

export interface GroupWidget<State> extends Pick<Widget<State>, 'describe' | 'fixed'> {
  readonly shape: Shape
}

/** A copy, so that a framework sees each entry being read. A form library may start a field at `''`. */
function listOf(value: unknown): Stored[] | undefined {
  if (value === undefined) return
  if (value === null || value === '') return []
  if (!Array.isArray(value)) return throwExpected('an array of amounts', value)
  return Array.from(value, (entry) => entry ?? null)
}

/** A field whose `value`, `onChange`, `onCommit` and `setAmount` have arrays in place of one amount. */
export function createGroupField<State extends GroupState>(
  { shape, describe, fixed }: GroupWidget<State>,
  tie: TieInput<State>,
  initialProps: AnyFieldProps,
  host: PageHost,
): { field: VariantField<State>; controller: Controller<State> } {
  /** Whether the application's form of "all blank" is `null`. */
  let wasNull = !listOf(initialProps.value ?? initialProps.defaultValue)?.length

  function withLists(props: AnyFieldProps): AnyFieldProps {
    if (props.view) throwExpected('a kind, as a view holds only one amount', props.view)
    if (shape.order) minGapOf(tableFor(props), props)
    const [value, defaultValue] = [listOf(props.value), listOf(props.defaultValue)]
    if (value?.every((entry) => entry === null)) wasNull = value.length === 0
    return { ...props, value, defaultValue } as never
  }

  /** `null` must bring back as many boxes as there are. */
  function toValue(entries: Stored[]): Stored[] | null {
    const mayBeNull = wasNull && !shape.order && shape.size(0, controller.settings()) === entries.length
    return mayBeNull && entries.every((entry) => entry === null) ? null : entries
  }

  const [control, layout] = [boxOf(shape), groupLayout(shape, toValue)]
  const widget = { describe, control, layout, fixed: { preview: false, stepper: false, ...fixed } }
  const controller: Controller<State> = controllerFor(widget, withLists(initialProps), host)

  function setAmount(given: unknown): void {
    const { readonly, disabled, boxes } = controller.store.get()
    const amounts = listOf(given ?? null) as Amounts
    if (amounts.length > boxes.length) throwExpected(`${boxes.length} amounts`, amounts.length)
    controller.act((editor) => {
      const checked = amounts.map((amount) => checkQuantity(editor.table, amount))
      if (!readonly && !disabled) editor.setAmounts(checked)
    })
  }

  const update = (props: AnyFieldProps): void => controller.update(withLists(props))
  return { field: Object.assign(fieldOf(controller, tie), { setAmount, update }), controller }
}
