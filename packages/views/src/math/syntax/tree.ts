import type { Span } from '../errors.js'
import type { CompoundUnit } from '../units/compound.js'
import type { Ambiguity } from './ambiguities.js'

/** `' '` is juxtaposition, and `'&'` joins the parts of `5 ft 11 in`. */
export type Operator = 'to' | '+' | '-' | '±' | '*' | '×' | '/' | 'mod' | '&' | ' '

/** A syntax tree. Operators of equal precedence form one `chain` node, so that a long sum is not a deep tree. */
export type Node = Span &
  (
    | {
        readonly type: 'number'
        readonly value: number
        readonly text: string
        readonly ambiguity?: Ambiguity
      }
    | { readonly type: 'name'; readonly name: string }
    | { readonly type: 'unit'; readonly unit: CompoundUnit; readonly ambiguity?: Ambiguity }
    | { readonly type: 'call'; readonly name: string; readonly items: readonly Node[] }
    | { readonly type: 'list' | 'brackets' | 'negate' | 'power'; readonly items: readonly Node[] }
    | { readonly type: 'chain'; readonly items: readonly Node[]; readonly operators: readonly Operator[] }
  )

/** An expression, `a = …` or `f(x) = …`. */
export interface Statement {
  readonly body: Node
  readonly head?: Node
  readonly name?: string
  readonly parameters?: readonly string[]
}

/** The counter of `sum(n, from, to, term)`, if the node is such a sum. */
function counterOf(node: Node): string | undefined {
  const isSum = node.type === 'call' && node.name === 'sum' && node.items.length === 4
  const first = isSum ? node.items[0] : undefined
  return first?.type === 'name' ? first.name : undefined
}

/** The nodes that use a name which the expression does not bind itself. */
export function freeNames(node: Node, bound: readonly string[] = []): (Node & { readonly name: string })[] {
  if (node.type === 'number' || node.type === 'unit') return []
  const own = 'name' in node && !bound.includes(node.name) ? [node] : []
  if (node.type === 'name') return own
  const counter = counterOf(node)
  // A sum's counter is bound in its term, but not in its limits.
  const isLimit = (index: number): boolean => index === 1 || index === 2
  const boundAt = (index: number): readonly string[] =>
    counter && !isLimit(index) ? [...bound, counter] : bound
  return [...own, ...node.items.flatMap((item, index) => freeNames(item, boundAt(index)))]
}

export function ambiguitiesIn(node: Node): Ambiguity[] {
  if ('items' in node) return node.items.flatMap(ambiguitiesIn)
  return node.type !== 'name' && node.ambiguity ? [node.ambiguity] : []
}

export const mentionsPi = (node: Node): boolean =>
  freeNames(node).some(({ name }) => name === 'π' || name === 'pi')

/** The names that stand straight after a number, where a unit would. */
export function namesAfterNumbers(node: Node): string[] {
  if (!('items' in node)) return []
  const own = node.items.flatMap((item, index) => {
    const base = item.type === 'power' ? item.items[0]! : item
    const isAfterNumber =
      node.type === 'chain' && node.operators[index - 1] === ' ' && node.items[index - 1]!.type === 'number'
    return isAfterNumber && base.type === 'name' ? [base.name] : []
  })
  return [...own, ...node.items.flatMap(namesAfterNumbers)]
}

/** Finds fractions directly before a name, where the user may have meant to divide by that name. Example: `1/2 pi x` */
export function fractionsBeforeProducts(node: Node, isFactor: (name: string) => boolean): string[] {
  if (!('items' in node)) return []
  const own = node.items.flatMap((item, index) => {
    const next = node.type === 'chain' && node.operators[index] === ' ' ? node.items[index + 1]! : undefined
    const isAmbiguous =
      next &&
      item.type === 'number' &&
      /^\d+\/\d+$/.test(item.text) &&
      freeNames(next).some(({ name }) => isFactor(name))
    return isAmbiguous ? [item.text] : []
  })
  return [...own, ...node.items.flatMap((item) => fractionsBeforeProducts(item, isFactor))]
}

/**
 * Finds divisors directly before a name, where the user may have meant to multiply by that name. Example: the 4 of
 * `pi/4 D^2`
 */
export function divisorsBeforeProducts(node: Node, isFactor: (name: string) => boolean): string[] {
  if (!('items' in node)) return []
  const own = node.items.flatMap((item, index) => {
    if (node.type !== 'chain' || node.operators[index - 1] !== '/' || item.type !== 'chain') return []
    const [number, next] = item.items as [Node, Node]
    const base = next.type === 'power' ? next.items[0]! : next
    // With no space, as in `v^2/2g`, the name clearly belongs to the divisor.
    const isApart = item.operators[0] === ' ' && next.start > number.end
    const isAmbiguous =
      isApart &&
      (base.type === 'brackets' || base.type === 'name') &&
      freeNames(base).some(({ name }) => isFactor(name))
    return isAmbiguous && number.type === 'number' ? [number.text] : []
  })
  return [...own, ...node.items.flatMap((item) => divisorsBeforeProducts(item, isFactor))]
}
