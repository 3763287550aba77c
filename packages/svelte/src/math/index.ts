import { sheetChanges } from '@unitfield/views/internal/math'
import type { Sheet } from '@unitfield/views/math'
import { tracked } from '../stores.js'

export { default as Equation } from './Equation.svelte'

/**
 * A sheet that Svelte tracks.
 * @example
 * const sheet = useSheet(new Sheet('a = 5 kN')) // <textarea bind:value={sheet.text}></textarea>
 */
export const useSheet = (sheet: Sheet): Sheet => tracked(sheet, sheetChanges(sheet))
