import { getFieldState } from '../core/state.js'
import type { ControllerOptions } from '../core/controller.js'
import { createGroupLayout } from './layout.js'
import { boxOf } from './parse.js'
import type { Editor } from '../core/editor.js'
import type { AnyFieldProps, FieldState } from '../types.js'
import type { GroupShape } from './types.js'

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

export function getGroupState(shape: GroupShape, editor: Editor, settings: AnyFieldProps): GroupState {
  const names = shape.names(settings)
  return {
    ...getFieldState(editor, settings),
    boxes: editor.boxes.map(({ inputTexts, ...box }, index) => ({
      ...box,
      name: settings.labels?.[index] ?? names[index] ?? `${index + 1}`,
      text: inputTexts.join(''),
    })),
  }
}

/** What a group's component and its headless control share. */
export const groupOptions = (shape: GroupShape): ControllerOptions<GroupState> => ({
  inputFormat: boxOf(shape),
  getState: (editor, settings) => getGroupState(shape, editor, settings),
  fixedProps: { preview: false, stepper: false },
  createLayout: () => createGroupLayout(shape),
})
