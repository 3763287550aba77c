import { describeField } from '../describe.js'
import type { Editor } from '../editor.js'
import type { FieldState } from '../types.js'
import type { GroupEditor } from './group-editor.js'
import type { GroupSettings, Shape } from './types.js'

/** One of a group's amounts. */
export interface GroupBox extends Pick<FieldState, 'text' | 'amount' | 'error' | 'validity'> {
  readonly name: string
}

export interface GroupState<Box extends GroupBox = GroupBox> extends FieldState {
  readonly boxes: readonly Box[]
}

export function describeGroup(shape: Shape, editor: Editor, settings: GroupSettings): GroupState {
  const { boxes, faults } = editor as GroupEditor
  const [errors, validities, names] = [faults('error'), faults('validity'), shape.names(settings)]
  return {
    ...describeField(editor, settings),
    boxes: boxes().map((box, index) => ({
      name: settings.labels?.[index] ?? names[index] ?? `${index + 1}`,
      text: box.entry().join(''),
      amount: box.amount(),
      error: errors[index]!,
      validity: validities[index]!,
    })),
  }
}
