import { fail } from '../errors.js'
import { raise } from '../units/compound.js'
import { divideDecimals, addDecimals, snapToDecimal, multiplyDecimals } from '../units/numbers.js'
import { multiply } from './arithmetic.js'
import { power } from './powers.js'
import {
  convertToUnitOf,
  hasShape,
  hasUnit,
  isMatrix,
  makeValue,
  toDimensionless,
  type Value,
} from './value.js'
import { rowsOf } from './write-value.js'

/** A vector from numbers, or a matrix from vectors, in the unit of the first. */
export function stack(items: readonly Value[]): Value {
  // A bare zero fits any unit.
  const isZero = (item: Value): boolean =>
    !hasUnit(item) && (item.cells ?? [item.amount]).every((cell) => !cell)
  const first = items.find((item) => !isZero(item)) ?? items[0]!
  if (items.some((item) => !hasShape(item, ...(first.shape ?? [])) || isMatrix(item))) {
    fail('dimension-mismatch', 'The rows of a matrix must be vectors of one length.')
  }
  if (items.some((item) => item.uncertainty)) fail('domain', 'A vector or matrix cannot have a tolerance.')
  const aligned = items.map((item) => (isZero(item) ? item : convertToUnitOf(first, item, 'list')))
  return {
    ...makeValue(1, first.unit),
    cells: aligned.flatMap((item) => item.cells ?? item.amount),
    shape: [items.length, ...(first.shape ?? [])],
  }
}

/** Makes a value from `cells`, whose unit is the product of the units of `a` and `b`. */
function withUnitsOf(a: Value, b: Value, cells: number[], shape: number[]): Value {
  const numbers = shape.length > 0 ? { ...makeValue(1, a.unit), cells, shape } : makeValue(cells[0]!, a.unit)
  return multiply(numbers, makeValue(1, b.unit))
}

/** A vector is a row on the left and a column on the right, so two vectors give their dot product. */
export function matrixProduct(a: Value, b: Value, spend: (steps: number) => void): Value {
  const [outerLeft, inner, outerRight] = [a.shape!.slice(0, -1), a.shape!.at(-1)!, b.shape!.slice(1)]
  if (inner !== b.shape![0]) fail('dimension-mismatch', 'These shapes cannot be multiplied.')
  const [rows = 1, columns = 1] = [outerLeft[0], outerRight[0]]
  spend(rows * columns * inner)
  const cells = Array.from({ length: rows * columns }, (_, index) => {
    const [row, column] = [Math.floor(index / columns), index % columns]
    let sum = 0
    for (let at = 0; at < inner; at++)
      sum = addDecimals(sum, multiplyDecimals(a.cells![row * inner + at]!, b.cells![at * columns + column]!))
    return sum
  })
  return withUnitsOf(a, b, cells, [...outerLeft, ...outerRight])
}

export function dot(a: Value, b: Value): Value {
  if (a.shape?.length !== 1 || b.shape?.length !== 1) fail('domain', 'The dot product needs two vectors.')
  return matrixProduct(a, b, () => {})
}

export function cross(a: Value, b: Value): Value {
  if (!hasShape(a, 3) || !hasShape(b, 3)) fail('domain', 'The cross product needs two vectors of three.')
  const term = (i: number, j: number): number => multiplyDecimals(a.cells![i % 3]!, b.cells![j % 3]!)
  return withUnitsOf(
    a,
    b,
    [1, 2, 3].map((at) => addDecimals(term(at, at + 1), -term(at + 1, at))),
    [3],
  )
}

export const norm = (vector: Value): Value => ({
  ...power(dot({ ...vector, unit: [] }, { ...vector, unit: [] }), makeValue(0.5)),
  unit: vector.unit,
})

function sideOf({ shape = [] }: Value): number {
  return shape.length === 2 && shape[0] === shape[1]
    ? shape[0]!
    : fail('domain', 'A square matrix is needed here.')
}

export function matrixPower(matrix: Value, exponent: Value, spend: (steps: number) => void): Value {
  const side = sideOf(matrix)
  const { amount: count } = toDimensionless(exponent)
  if (!Number.isInteger(count) || count < 0) fail('domain', 'A matrix has only whole powers, from zero up.')
  let result: Value = {
    ...makeValue(1),
    shape: matrix.shape,
    cells: matrix.cells!.map((_, at) => (at % (side + 1) ? 0 : 1)),
  }
  for (let done = 0; done < count; done++)
    result = matrixProduct(result, matrix, (steps) => spend(steps + 20))
  return result
}

/** Uses Bareiss elimination, whose divisions are exact for a matrix of integers. */
export function determinant(matrix: Value): Value {
  const side = sideOf(matrix)
  const unit = raise(matrix.unit, side)
  let rows = rowsOf(matrix)
  let [sign, previous] = [1, 1]
  while (rows.length > 0) {
    const at = rows.findIndex(([first]) => first)
    if (at < 0) return makeValue(0, unit)
    const [pivot, ...top] = rows[at] as [number, ...number[]]
    const divisor = previous
    rows = rows
      .toSpliced(at, 1)
      .map(([first, ...rest]) =>
        rest.map((cell, column) =>
          divideDecimals(
            addDecimals(multiplyDecimals(cell, pivot), -multiplyDecimals(first!, top[column]!)),
            divisor,
          ),
        ),
      )
    sign *= (-1) ** at
    previous = pivot
  }
  return makeValue(snapToDecimal(sign * previous), unit)
}
