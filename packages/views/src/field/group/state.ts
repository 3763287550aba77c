import { describeField } from '../core/state.js'
import type { Editor } from '../core/editor.js'
import type { FieldState } from '../types.js'
import type { GroupSettings, Shape } from './types.js'

/** One of a group's amounts. */
export interface GroupBox extends Pick<FieldState, 'text' | 'amount' | 'error' | 'validity'> {
  readonly name: string
}

export interface GroupState<
  Box extends GroupBox = GroupBox,
  U extends string = string,
> extends FieldState<U> {
  readonly boxes: readonly Box[]
}

export function describeGroup(shape: Shape, editor: Editor, settings: GroupSettings): GroupState {
  const names = shape.names(settings)
  return {
    ...describeField(editor, settings),
    boxes: editor.boxes.map(({ entry, ...box }, index) => ({
      ...box,
      name: settings.labels?.[index] ?? names[index] ?? `${index + 1}`,
      text: entry.join(''),
    })),
  }
}
