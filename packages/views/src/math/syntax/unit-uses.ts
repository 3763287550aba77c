import type { Node, Operator } from './tree.js'

/** A name that is read as a unit. Names after `to` are not listed. */
export interface UnitUse {
  readonly name: string
  /** Whether it is part of a written amount, as the `m` of `10 kN m` is, and the `A` of `P / A` is not. */
  readonly isInAmount: boolean
  /** The term and operator just before the name. */
  readonly before?: PrecedingTerm
}

interface PrecedingTerm {
  readonly node: Node
  readonly operator: Operator
  readonly ending: AmountEnding
}

/** Whether a literal amount ends in its number or its unit. `undefined` for any other term. */
type AmountEnding = 'number' | 'unit' | undefined

/** The names that still belong to an amount's unit after a spaced operator. Examples: `100 km / h`, `5 N * m` */
const AFTER_SIGN: Partial<Record<Operator, RegExp>> = { '/': /^([mshK]|..+)$/, '*': /^([ms]|..+)$/ }

function continuesAmount(name: string, before: PrecedingTerm | undefined): boolean {
  if (!before?.ending) return false
  return before.operator === ' ' || (before.ending === 'unit' && !!AFTER_SIGN[before.operator]?.test(name))
}

/** Examples: the `m` of `10 W/m^2`, and of `10 kN m` */
const isJoinedToUnit = (start: number, before: PrecedingTerm | undefined): boolean =>
  before?.ending === 'unit' &&
  (before.operator === ' ' || ('*/'.includes(before.operator) && before.node.end + 1 === start))

export interface NameUses {
  readonly units: UnitUse[]
  /** The variables that are written as if they were part of an amount's unit. */
  readonly variablesInUnits: string[]
}

/** Lists how a tree uses units and variables, for a sheet's warnings and dependencies. */
export function classifyNames(root: Node, isUnit: (name: string) => boolean): NameUses {
  const uses: UnitUse[] = []
  const variablesInUnits: string[] = []
  let variableCount = 0

  function visitName(
    { name, start }: Node & { type: 'name' },
    before: PrecedingTerm | undefined,
  ): AmountEnding {
    if (!isUnit(name)) {
      if (isJoinedToUnit(start, before)) variablesInUnits.push(name)
      return void variableCount++
    }
    const isInAmount = continuesAmount(name, before)
    uses.push({ name, isInAmount, before })
    return isInAmount || name.length > 1 ? 'unit' : undefined
  }

  function visitChain(
    { items, operators }: Node & { type: 'chain' },
    before: PrecedingTerm | undefined,
  ): AmountEnding {
    let ending = visit(items[0]!, before)
    operators.forEach((operator, index) => {
      if (operator !== 'to') ending = visit(items[index + 1]!, { node: items[index]!, operator, ending })
    })
    return ending
  }

  function visit(node: Node, before?: PrecedingTerm): AmountEnding {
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
