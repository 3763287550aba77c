import { computed } from '@preact/signals-core'
import type { Unit } from '../../units/table.js'
import { createEditor, type Editor, type EditorSetUp } from '../editor.js'
import type { FieldUnit } from '../field-unit.js'
import type { AnyFieldProps } from '../types.js'
import { createGroupModel, type GroupModel } from './group-model.js'
import { boxOf } from './read-list.js'
import type { GroupSettings, Shape, Stored } from './types.js'

/** A group's model, and an editor for each of its entries. */
export interface Members {
  readonly model: GroupModel
  readonly editors: readonly Editor[]
}

export const sizeOf = (shape: Shape, settings: GroupSettings): number =>
  shape.size((settings.values ?? settings.defaultValues)?.length ?? 0, settings)

/** The model comes first, as the unit that the editors share goes by it. */
export function createMembers(
  shape: Shape,
  setUp: EditorSetUp,
  shownDirection: () => Unit,
  unitFor: (model: GroupModel) => FieldUnit,
): Members {
  const settings: () => GroupSettings = setUp.settings
  const size = sizeOf(shape, settings())
  const entrySettings = Array.from({ length: size }, (_, index) => {
    const entryOf = (list?: readonly Stored[]): Stored | undefined => list && (list[index] ?? null)
    const own = computed((): AnyFieldProps => ({
      ...settings(),
      value: entryOf(settings().values),
      defaultValue: entryOf(settings().defaultValues),
      // A range needs only one of its ends.
      required: settings().required && !shape.order,
    }))
    return () => own.value
  })
  const model = createGroupModel({
    ...setUp,
    entrySettings,
    shownDirection,
    order: shape.order,
    mayBeNull: () => !shape.order && shape.size(0, settings()) === size,
  })
  const shared = { ...setUp, control: boxOf(shape, size), unit: unitFor(model) }
  const editors = entrySettings.map((own, index) =>
    createEditor({ ...shared, settings: own, model: model.entries[index]! }),
  )
  return { model, editors }
}
