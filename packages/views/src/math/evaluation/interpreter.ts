import { fail, MathError, type Span } from '../errors.js'
import { mentionsPi, type Node, type Operator } from '../syntax/tree.js'
import { asDifference } from '../units/catalogue.js'
import {
  dimensionOf,
  combine,
  withCount,
  sameDimension,
  totalPower,
  writeUnit,
  type CompoundUnit,
  type MathUnit,
} from '../units/compound.js'
import { PRESSURE } from '../units/dimensions.js'
import { snapToDecimal } from '../units/numbers.js'
import { add, addPart, multiply, negate } from '../values/arithmetic.js'
import { builtIn, type Callable } from '../values/functions.js'
import { addOrSubtract, multiplyOrDivide, type ExpectedDimension } from '../values/gauge.js'
import { cross, matrixPower, matrixProduct, stack } from '../values/matrix.js'
import { power } from '../values/powers.js'
import { modulo } from '../values/rounding.js'
import { withTolerance } from '../values/tolerance.js'
import { asMoment, asSpeed } from '../values/conventional-results.js'
import { hasShape, hasUnit, isMatrix, makeValue, toDimensionless, type Value } from '../values/value.js'
import {
  argumentWarning,
  differenceWarning,
  hasRevolutions,
  PI_WITH_REVOLUTIONS,
  productWarning,
  quotientWarning,
} from './value-warnings.js'
import { convertTo, conversionSourceOf } from './conversion.js'

type Chain = Node & { readonly type: 'chain' }

/** The steps and nesting that an evaluation has left. Functions that it calls share it, so runaway input always stops. */
export interface Budget {
  steps: number
  depth: number
}

export const newBudget = (): Budget => ({ steps: 1_000_000, depth: 400 })

export interface EvaluationContext {
  readonly budget: Budget
  /** Looks up a variable or function in the scope. */
  readonly variable: (name: string) => Value | Callable | undefined
  readonly unit: (name: string) => MathUnit | undefined
  /** In a field, the unit of a term that has none. */
  readonly fieldUnit?: CompoundUnit
  /** Makes `200 + 10%` equal 220. Every field but one of ratios sets it. Otherwise that needs a dimension on the left. */
  readonly addsPercentOfLeft?: boolean
  /** Set in a sheet, to add a warning to the line. It ignores `undefined`. */
  readonly warn?: (message: string | undefined) => void
}

const CONSTANTS = /* @__PURE__ */ new Map([
  ['π', Math.PI],
  ['pi', Math.PI],
  ['e', Math.E],
])

export const isConstant = (name: string): boolean => CONSTANTS.has(name)

export const unitOnlyValue = (unit: MathUnit): Value => ({
  ...makeValue(1, [[unit, 1]]),
  origin: 'unit-only',
})

function spendSteps({ budget }: EvaluationContext, steps: number): void {
  if ((budget.steps -= steps) < 0) fail('too-long', 'This takes too much work.')
}

/** Gives `span` to an error that has none, so that the innermost node is the one reported. */
function withErrorSpan<T>(span: Span, work: () => T): T {
  try {
    return work()
  } catch (error) {
    if (error instanceof MathError) error.span ??= span
    throw error
  }
}

export const withVariables = (
  context: EvaluationContext,
  variables: ReadonlyMap<string, Value>,
): EvaluationContext => ({
  ...context,
  variable: (name) => variables.get(name) ?? context.variable(name),
})

function valueOfName(name: string, context: EvaluationContext): Value {
  const found = context.variable(name)
  if (found && 'amount' in found) return found
  if (!found && CONSTANTS.has(name)) return makeValue(CONSTANTS.get(name)!)
  const unit = !found && context.unit(name)
  if (unit) return unitOnlyValue(unit)
  if (found || builtIn(name) || name === 'sum') fail('syntax', `“${name}” is a function. Write ${name}(…).`)
  return fail('unknown-name', `“${name}” is not a known name or unit.`)
}

function sumOver(items: readonly Node[], context: EvaluationContext): Value {
  const [counter, , , term] = items
  if (items.length !== 4 || counter!.type !== 'name') fail('syntax', 'Write a sum as sum(n, from, to, term).')
  const [first, last] = items
    .slice(1, 3)
    .map((item) => withErrorSpan(item, () => toDimensionless(evaluateNode(item, context)).amount)) as [
    number,
    number,
  ]
  if (!Number.isInteger(first) || !Number.isInteger(last)) fail('domain', 'A sum runs between whole numbers.')
  const count = Math.max(0, last - first + 1)
  // Charge the budget first, so that a sum that is too long fails before the loop runs.
  spendSteps(context, 2 * count)
  const variables = new Map<string, Value>()
  const inner = withVariables(context, variables)
  let total: Value | undefined
  for (let done = 0; done < count; done++) {
    variables.set(counter!.name, makeValue(first + done))
    const value = evaluateNode(term!, inner)
    total = total ? add(total, value) : value
  }
  return total ?? makeValue(0)
}

function call(name: string, items: readonly Node[], context: EvaluationContext): Value {
  const own = context.variable(name)
  const callee = own && 'call' in own ? own : builtIn(name)
  if (!callee) {
    if (name === 'sum') return sumOver(items, context)
    valueOfName(name, context)
    return fail('syntax', `“${name}” is not a function. To multiply, write ${name} * (…).`)
  }
  const { minArguments, maxArguments } = callee
  if (items.length < minArguments || items.length > maxArguments) {
    fail(
      'syntax',
      `“${name}” takes ${minArguments}${maxArguments > minArguments ? ` or ${maxArguments}` : ''} ${maxArguments > 1 ? 'values' : 'value'}.`,
    )
  }
  const values = items.map((item) => evaluateNode(item, context))
  if (callee !== own) context.warn?.(argumentWarning(name, values))
  return callee.call(...values)
}

/** Evaluates the unit after `to`, or the argument of `Measure.in`. There a unit beats a variable of the same name. */
export function targetUnit(node: Node, context: EvaluationContext): CompoundUnit {
  const variable: EvaluationContext['variable'] = (name) =>
    context.unit(name) ? undefined : context.variable(name)
  const { amount, unit, cells } = evaluateNode(node, { ...context, variable })
  if (amount === 1 && !cells) return unit
  // The number of `deg/100 ft` belongs to the unit after it.
  const count = snapToDecimal(1 / amount)
  const [last, power] = unit.at(-1) ?? []
  if (cells || power !== -1 || !Number.isInteger(count) || count < 2)
    fail('syntax', 'A unit is needed here.', node)
  return unit.with(-1, [withCount(last!, count), -1])
}

function evaluateProduct(a: Value, b: Value, context: EvaluationContext): Value {
  context.warn?.(productWarning(a, b))
  return a.cells && b.cells
    ? matrixProduct(a, b, (steps) => spendSteps(context, steps))
    : asMoment(multiplyOrDivide(a, b, 1, context.warn), a, b)
}

function evaluateQuotient(a: Value, b: Value, context: EvaluationContext): Value {
  context.warn?.(quotientWarning(a, b))
  return asSpeed(multiplyOrDivide(a, b, -1, context.warn), a, b)
}

/** In a field, gives a plain number the field's unit if the other operand has that dimension, as in `2 m + 30`. */
function withFieldUnit(a: Value, b: Value, { fieldUnit }: EvaluationContext): [Value, Value] {
  const complete = (term: Value, other: Value): Value =>
    fieldUnit &&
    !hasUnit(term) &&
    hasUnit(other) &&
    sameDimension(dimensionOf(other.unit), dimensionOf(fieldUnit))
      ? { ...term, unit: term === b ? asDifference(fieldUnit) : fieldUnit }
      : term
  return [complete(a, b), complete(b, a)]
}

function evaluateSum(
  a: Value,
  b: Value,
  sign: 1 | -1,
  context: EvaluationContext,
  expectedDimension?: ExpectedDimension,
): Value {
  if (sign < 0) context.warn?.(differenceWarning(a, b))
  const isPercentage = writeUnit(b.unit) === '%' && writeUnit(a.unit) !== '%'
  const isPercentOfLeft = isPercentage && (context.addsPercentOfLeft || dimensionOf(a.unit).size > 0)
  if (isPercentOfLeft) return add(a, multiply(a, toDimensionless(b)), sign)
  if (isPercentage && !hasUnit(a) && a.amount !== 1)
    context.warn?.(
      'A percentage is a plain number here, so “100 + 5%” is 100.05. For a share, write “100 * (1 + 5%)”.',
    )
  return addOrSubtract(...withFieldUnit(a, b, context), sign, expectedDimension)
}

function applyOperator(
  operator: Exclude<Operator, 'to' | '&'>,
  a: Value,
  b: Value,
  context: EvaluationContext,
  expectedDimension?: ExpectedDimension,
): Value {
  if (operator === '+' || operator === '-')
    return evaluateSum(a, b, operator === '+' ? 1 : -1, context, expectedDimension)
  if (operator === '±') return withTolerance(a, b)
  if (operator === '/') return evaluateQuotient(a, b, context)
  if (operator === 'mod') return modulo(...withFieldUnit(a, b, context))
  if (operator === '×' && hasShape(a, 3) && hasShape(b, 3)) return cross(a, b)
  return evaluateProduct(a, b, context)
}

function evaluateByType(
  node: Node,
  context: EvaluationContext,
  expectedDimension?: ExpectedDimension,
): Value {
  if (node.type === 'number') return makeValue(node.value)
  if (node.type === 'name') return valueOfName(node.name, context)
  if (node.type === 'unit') return { ...makeValue(1, combine(node.unit, false)), origin: 'unit-only' }
  if (node.type === 'call') return call(node.name, node.items, context)
  if (node.type === 'list') return stack(node.items.map((item) => evaluateNode(item, context)))
  if (node.type === 'chain') return evaluateChain(node, context, expectedDimension)
  const first = evaluateNode(node.items[0]!, context, expectedDimension)
  if (node.type === 'negate') return negate(first)
  if (node.type === 'power') {
    const exponent = evaluateNode(node.items[1]!, context)
    return isMatrix(first)
      ? matrixPower(first, exponent, (steps) => spendSteps(context, steps))
      : power(first, exponent)
  }
  return first
}

/**
 * The dimension that a chain's operands are expected in, which only gauge pressures use. In a product it is absolute
 * pressure, as in the gas law `(p + 1 atm) V`.
 */
function expectedDimensionOfItems(
  { items, operators }: Chain,
  context: EvaluationContext,
  expectedDimension?: ExpectedDimension,
): ExpectedDimension | undefined {
  if (operators[0] === 'to') return () => dimensionOf(targetUnit(items[1]!, context))
  return ['+', '-', '±'].includes(operators[0]!) ? expectedDimension : () => PRESSURE
}

function evaluateChain(node: Chain, context: EvaluationContext, outerDimension?: ExpectedDimension): Value {
  const expectedDimension = expectedDimensionOfItems(node, context, outerDimension)
  const source = node.operators[0] === 'to' ? conversionSourceOf(node.items[0]!) : undefined
  // In `72 F to C` the target shows that `F` is a degree, so the warning about farads is turned off.
  const first = evaluateNode(
    node.items[0]!,
    source?.isLiteral ? { ...context, warn: undefined } : context,
    expectedDimension,
  )
  let previous = first
  const last = node.operators.reduce((left, operator, index): Value => {
    const item = node.items[index + 1]!
    spendSteps(context, costOf(left))
    return withErrorSpan({ start: node.start, end: item.end }, () => {
      if (operator === 'to') return convertTo(left, targetUnit(item, context), source!, context.warn)
      const right = evaluateNode(item, context, expectedDimension)
      const result =
        operator === '&'
          ? addPart(left, previous, right)
          : applyOperator(operator, left, right, context, expectedDimension)
      previous = right
      return result
    })
  }, first)
  if (context.warn && !source && hasRevolutions(last.unit) && mentionsPi(node))
    context.warn(PI_WITH_REVOLUTIONS)
  return last
}

const costOf = ({ unit, cells }: Value): number => (1 + 2 * totalPower(unit)) * (cells?.length ?? 1)

export function evaluateNode(
  node: Node,
  context: EvaluationContext,
  expectedDimension?: ExpectedDimension,
): Value {
  return withErrorSpan(node, () => {
    if (--context.budget.depth < 0) fail('too-long', 'This expression is nested too deeply.')
    const value = evaluateByType(node, context, expectedDimension)
    context.budget.depth++
    spendSteps(context, costOf(value))
    return value
  })
}
