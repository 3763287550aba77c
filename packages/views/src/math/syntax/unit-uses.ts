import type { Node, Operator } from './tree.js'

/** A name that an expression takes for a unit, outside the target of `to`. */
export interface UnitUse {
  readonly name: string
  /** Whether it is part of a written amount, as the `m` of `10 kN m` is, and the `A` of `P / A` is not. */
  readonly isInAmount: boolean
  /** What stands before it in a product. */
  readonly before?: Before
}

interface Before {
  readonly node: Node
  readonly operator: Operator
  readonly ending: Ending
}

/** How a term ends, if it is a written amount. */
type Ending = 'number' | 'unit' | undefined

/** The units that people join to an amount with a spaced sign. Examples: `100 km / h`, `5 N * m` */
const AFTER_SIGN: Partial<Record<Operator, RegExp>> = { '/': /^([mshK]|..+)$/, '*': /^([ms]|..+)$/ }

function continuesAmount(name: string, before: Before | undefined): boolean {
  if (!before?.ending) return false
  return before.operator === ' ' || (before.ending === 'unit' && !!AFTER_SIGN[before.operator]?.test(name))
}

/** Examples: the `m` of `10 W/m^2`, and of `10 kN m` */
const isJoinedToUnit = (start: number, before: Before | undefined): boolean =>
  before?.ending === 'unit' &&
  (before.operator === ' ' || ('*/'.includes(before.operator) && before.node.end + 1 === start))

export interface Names {
  readonly units: UnitUse[]
  /** The variables that are written as if they were part of an amount's unit. */
  readonly variablesInUnits: string[]
}

export function namesOf(root: Node, isUnit: (name: string) => boolean): Names {
  const uses: UnitUse[] = []
  const variablesInUnits: string[] = []
  let variableCount = 0

  function visitName({ name, start }: Node & { type: 'name' }, before: Before | undefined): Ending {
    if (!isUnit(name)) {
      if (isJoinedToUnit(start, before)) variablesInUnits.push(name)
      return void variableCount++
    }
    const isInAmount = continuesAmount(name, before)
    uses.push({ name, isInAmount, before })
    return isInAmount || name.length > 1 ? 'unit' : undefined
  }

  function visitChain({ items, operators }: Node & { type: 'chain' }, before: Before | undefined): Ending {
    let ending = visit(items[0]!, before)
    operators.forEach((operator, index) => {
      if (operator !== 'to') ending = visit(items[index + 1]!, { node: items[index]!, operator, ending })
    })
    return ending
  }

  function visit(node: Node, before?: Before): Ending {
    if (node.type === 'number' || node.type === 'unit') return node.type
    if (node.type === 'name') return visitName(node, before)
    if (node.type === 'chain') return visitChain(node, before)
    const countBefore = variableCount
    const isArgument = node.type === 'call' || node.type === 'list'
    const [first] = node.items.map((item, index) => visit(item, index > 0 || isArgument ? undefined : before))
    if (node.type === 'list') return 'number'
    return node.type === 'power' || variableCount === countBefore ? first : undefined
  }

  visit(root)
  return { units: uses, variablesInUnits }
}
