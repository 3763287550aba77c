// The released entry `/adapter/math`. It keeps every name and gains none.
export { equation, EQUATION_PROPS, sheetChanges, type EquationState } from '../internal/math.js'
