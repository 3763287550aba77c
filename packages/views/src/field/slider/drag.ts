import { finite } from '../../units/throw-expected.js'
import type { Quantity } from '../../units/types.js'
import type { Editor } from '../core/editor.js'
import type { AnyFieldProps } from '../types.js'
import { gridFor, withinGrid, type Grid } from './grid.js'

/** What a thumb on a line stands for. With `openEnds`, its own end of the track is no limit. */
export function amountOnLine(
  grid: Grid,
  line: number,
  thumb: number,
  { openEnds }: AnyFieldProps,
): Quantity | null {
  const isOpen = openEnds && line === (thumb === 0 ? grid.first : grid.last)
  return isOpen ? null : grid.amountAt(line)
}

/** Drags the active thumb to a position, which is a number between the input's `min` and `max`. */
export function dragTo(editor: Editor, position: number, settings: AnyFieldProps): void {
  // An automatic unit would change the grid under the thumb.
  if (!editor.draft) editor.unit.freeze(true)
  const grid = gridFor(editor.table, editor.shownUnit, settings)
  editor.drag(amountOnLine(grid, lineAt(grid, position), editor.activeBox, settings))
}

export const lineAt = (grid: Grid, position: number): number =>
  withinGrid(grid, grid.fromInput(`${finite(position)}`))
