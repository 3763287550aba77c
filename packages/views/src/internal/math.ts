// A separate entry, so that a development server loads the calculator only where it is used.
import { createStore, type Store } from '../field/core/store.js'
import type { EquationProps } from '../math/drawing/equation.js'
import type { Sheet } from '../math/sheets/sheet.js'

export { equation, type EquationState } from '../math/drawing/equation.js'

export const EQUATION_PROPS = [
  'expression',
  'scope',
  'line',
  'substitute',
  'result',
  'precision',
  'locale',
  'preferences',
] as const satisfies readonly (keyof EquationProps)[]

/** Changes whenever anything that can be read from a sheet does. */
export function sheetChanges(sheet: Sheet): Store<unknown> {
  let version = 0
  return createStore(() => sheet.lines && ++version)
}
