import { fail, type Span } from '../errors.js'
import { tokenise, type Token } from './tokens.js'
import type { Node, Operator, Statement } from './tree.js'
import type { Vocabulary } from './vocabulary.js'

const MAX_NESTING = 100

/** Finds the counter of a `sum`, so that it is not read as a unit. Example: the `t` of `sum(t, 1, 3, 5 m/s*t)` */
const COUNTER = /sum *\( *(?=(\p{L}+))/gu

/**
 * A recursive-descent parser. From the loosest binding to the tightest: `to`; `+ - ±`; `* × / mod`; unary signs; `±`
 * after a plain number; parts (`5 ft 11 in`); juxtaposition (`2 a`); `^`.
 */
function createParser(
  source: string,
  outer: Vocabulary,
): {
  expression(): Node
  accept(punctuator: string): boolean
  finish(): void
} {
  const counters = new Set(Array.from(source.matchAll(COUNTER), ([, name]) => name))
  const vocabulary = { ...outer, isVariable: (name: string) => counters.has(name) || outer.isVariable(name) }
  const tokens = tokenise(source, vocabulary)
  let at = 0
  let depth = 0
  const next = (): Token => tokens[at]!
  const isPunctuator = (punctuator: string, ahead = 0): boolean =>
    tokens[at + ahead]?.type === 'punctuator' && tokens[at + ahead]!.text === punctuator
  function accept(punctuator: string): boolean {
    const isThere = isPunctuator(punctuator)
    if (isThere) at++
    return isThere
  }
  const spanFrom = (start: number): Span => ({ start, end: tokens[at - 1]!.end })
  const unexpected = (): never =>
    fail(
      'syntax',
      next().type === 'end' ? 'The expression is not finished.' : `“${next().text}” does not fit here.`,
      { start: next().start, end: next().end },
    )

  function nested<T>(read: () => T): T {
    if (++depth > MAX_NESTING)
      fail('too-long', 'This expression is nested too deeply.', spanFrom(tokens[at - 1]!.start))
    const node = read()
    depth--
    return node
  }

  function chain(operand: () => Node, operator: () => Operator | undefined): Node {
    const items = [operand()]
    const operators: Operator[] = []
    for (let found = operator(); found; found = operator()) {
      operators.push(found)
      items.push(operand())
    }
    return operators.length > 0
      ? { type: 'chain', items, operators, ...spanFrom(items[0]!.start) }
      : items[0]!
  }

  const oneOf =
    (...signs: Operator[]) =>
    (): Operator | undefined =>
      signs.find(accept)

  function itemsUntil(closingBracket: string, openingBracket: Token, isList: boolean): Node[] {
    return nested(() => {
      const items = [expression()]
      while (isList && accept(',')) items.push(expression())
      if (accept(closingBracket)) return items
      return next().type === 'end'
        ? fail('syntax', 'This bracket is not closed.', {
            start: openingBracket.end - 1,
            end: openingBracket.end,
          })
        : unexpected()
    })
  }

  function primary(): Node {
    const token = next()
    const { type, text, start, ambiguity } = token
    if (type === 'superscript' || type === 'end' || (type === 'punctuator' && !'([√'.includes(text)))
      unexpected()
    at++
    if (type === 'number') return { type, value: token.value!, text, ambiguity, ...spanFrom(start) }
    if (type === 'name') return { type, name: text, ...spanFrom(start) }
    if (type === 'unit') return { type, unit: token.unit!, ambiguity, ...spanFrom(start) }
    if (type === 'call') return { type, name: text, items: itemsUntil(')', token, true), ...spanFrom(start) }
    if (text === '√') return { type: 'call', name: 'sqrt', items: [nested(primary)], ...spanFrom(start) }
    const list = text === '['
    return {
      type: list ? 'list' : 'brackets',
      items: itemsUntil(list ? ']' : ')', token, list),
      ...spanFrom(start),
    }
  }

  function signed(operand: () => Node): Node {
    const { start } = next()
    if (accept('-')) return { type: 'negate', items: [nested(() => signed(operand))], ...spanFrom(start) }
    return accept('+') ? nested(() => signed(operand)) : operand()
  }

  function power(): Node {
    const base = primary()
    const { type, value = 0, text, start, end } = next()
    let exponent: Node
    if (type === 'superscript') {
      at++
      exponent = { type: 'number', value, text, start, end }
    } else if (accept('^')) exponent = nested(() => signed(power))
    else return base
    return { type: 'power', items: [base, exponent], ...spanFrom(base.start) }
  }

  /** A number after a unit starts a smaller part, as in `5 ft 11 in`. After any other name it is a factor. */
  function numberJoiner(): Operator | undefined {
    const { type, text } = tokens[at - 1]!
    if (next().type !== 'number' || (type !== 'name' && type !== 'unit')) return
    return type === 'unit' || (!vocabulary.isVariable(text) && vocabulary.unit(text)) ? '&' : ' '
  }

  const startsFactor = (): boolean =>
    ['name', 'unit', 'call'].includes(next().type) ||
    isPunctuator('(') ||
    isPunctuator('[') ||
    isPunctuator('√') ||
    numberJoiner() === ' '
  const juxtaposed = (): Node => chain(power, () => (startsFactor() ? ' ' : undefined))
  const parts = (): Node => chain(juxtaposed, numberJoiner)

  /** A bare number and its tolerance share the unit after them, so they bind tightly. */
  const toleranced = (): Node =>
    next().type === 'number' && isPunctuator('±', 1) ? chain(parts, oneOf('±')) : parts()

  const product = (): Node => chain(() => signed(toleranced), oneOf('*', '×', '/', 'mod'))
  const sum = (): Node => chain(product, oneOf('+', '-', '±'))
  const expression = (): Node => chain(sum, oneOf('to'))

  function finish(): void {
    if (next().type !== 'end') unexpected()
  }

  return { expression, accept, finish }
}

export function parseExpression(text: string, vocabulary: Vocabulary): Node {
  const parser = createParser(text, vocabulary)
  const node = parser.expression()
  parser.finish()
  return node
}

export function parseStatement(text: string, vocabulary: Vocabulary): Statement {
  const parser = createParser(text, vocabulary)
  const head = parser.expression()
  const body = parser.accept('=') ? parser.expression() : undefined
  parser.finish()
  if (!body) return { body: head }
  if (head.type === 'name') return { head, body, name: head.name }
  if (head.type !== 'call' || head.items.some((item) => item.type !== 'name')) {
    return fail('syntax', 'Only a name, or a function such as f(x), can stand before “=”.', head)
  }
  return {
    head,
    body,
    name: head.name,
    parameters: head.items.flatMap((item) => (item.type === 'name' ? item.name : [])),
  }
}
