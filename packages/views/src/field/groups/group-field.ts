import { mistake } from '../../units/mistake.js'
import { checkQuantity } from '../../units/table.js'
import { readModel } from '../amounts.js'
import { ONE_BOX } from '../control.js'
import { controllerFor, type Controller, type TieInput, type Widget } from '../controller.js'
import { fieldOf, type VariantField } from '../field-of.js'
import type { Host } from '../host.js'
import { tableFor } from '../source.js'
import type { AnyFieldProps } from '../types.js'
import type { GroupState } from './describe-group.js'
import { createGroupEditor, type GroupEditor } from './group-editor.js'
import { sizeOf } from './members.js'
import type { Amounts, GroupSettings, Shape, Stored } from './types.js'

export interface GroupWidget<State> extends Pick<Widget<State>, 'describe' | 'fixed'> {
  readonly shape: Shape
  readonly tie: TieInput<State>
}

/** The controller as one of a group's inputs sees it. */
export const turnedTo = <State>(controller: Controller<State>, index: () => number): Controller<State> => ({
  ...controller,
  act: (event) =>
    controller.act((editor) => {
      const group = editor as GroupEditor
      group.turnTo(index())
      return event(group)
    }),
})

/** A copy, so that a framework sees each entry being read. A form library may start a field at `''`. */
function listOf(value: unknown): Stored[] | undefined {
  if (value === undefined) return
  if (value === null || value === '') return []
  return Array.isArray(value)
    ? Array.from(value, (entry) => entry ?? null)
    : mistake('an array of amounts', value)
}

/** A field whose `value`, `onChange`, `onCommit` and `setAmount` have arrays in place of one amount. */
export function createGroupField<State extends GroupState>(
  { shape, tie, describe, fixed }: GroupWidget<State>,
  initialProps: AnyFieldProps,
  host: Host,
): VariantField<State> {
  const onGroup = <Result>(event: (group: GroupEditor) => Result): Result =>
    controller.act((editor) => event(editor as GroupEditor))
  let group: GroupEditor

  /** Throws for a programmer's mistake, before anything has changed. */
  function settingsOf({ value, defaultValue, onChange, onCommit, ...props }: AnyFieldProps): GroupSettings {
    if (props.view) mistake('a kind, as a view holds only one amount', props.view)
    const settings = {
      ...props,
      values: listOf(value),
      defaultValues: listOf(defaultValue),
      onValues: onChange as GroupSettings['onValues'],
      onCommit: () => onCommit?.(group.value() as never),
    }
    for (const entry of [settings.values ?? [], settings.defaultValues ?? []].flat())
      readModel(tableFor(props), entry, props)
    sizeOf(shape, settings)
    return settings
  }

  const controller = controllerFor(
    {
      describe,
      control: ONE_BOX,
      fixed: { preview: false, stepper: false, ...fixed },
      editorFor: (setUp) => (group = createGroupEditor(shape, setUp)),
    },
    settingsOf(initialProps),
    host,
  )

  function setAmount(given: unknown): void {
    const { readonly, disabled, boxes } = controller.store.get()
    const amounts = listOf(given ?? null) as Amounts
    if (amounts.length > boxes.length) mistake(`${boxes.length} amounts`, amounts.length)
    const checked = amounts.map((amount) => checkQuantity(group.table, amount))
    if (!readonly && !disabled) onGroup((editor) => editor.setAmounts(checked))
  }

  return Object.assign(fieldOf(controller, tie), {
    setAmount,
    update: (props: AnyFieldProps) => controller.update(settingsOf(props)),
  })
}
