import { format } from '../../text/format.js'
import type { UnitTable } from '../../units/table.js'
import { checkOption } from '../../units/throw-expected.js'
import { limitOf } from '../core/limits.js'
import type { AnyFieldProps } from '../types.js'
import { gridFor } from './grid.js'

/** One of a slider's `marks`. */
export interface Mark {
  /** Its place on the scale of the thumb's `position`. It may lie between two steps. */
  readonly position: number
  /** Its amount in the display unit. */
  readonly label: string
}

/** The marks that lie on the track, from its low end to its high end. */
export function getMarks(table: UnitTable, unit: string, settings: AnyFieldProps): Mark[] {
  if (!settings.marks) return []
  const grid = gridFor(table, unit, settings)
  const step = Number(grid.toInput(1))
  const precision = settings.precision ?? 'everyday'
  return settings.marks
    .flatMap((mark) => checkOption('marks', () => limitOf(table, { ...settings, min: mark }, 'min')) ?? [])
    .map((amount) => ({ amount, line: grid.placeOf(amount) }))
    .filter(({ line }) => line >= grid.first && line <= grid.last)
    .sort((a, b) => a.line - b.line)
    .map(({ amount, line }) => ({
      position: Number.isInteger(line) ? Number(grid.toInput(line)) : line * step,
      label: format(table, amount, { ...settings, unit, precision, trimZeros: true }),
    }))
}
