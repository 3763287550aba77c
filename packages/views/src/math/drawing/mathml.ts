import type { Span } from '../errors.js'
import type { Node, Operator } from '../syntax/tree.js'
import { writeUnit } from '../units/compound.js'

/** MathML in which all text has been escaped. Only this file makes it. */
export type Markup = string & { readonly escaped: unique symbol }

const escape = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)

export const element = (tag: string, children: readonly Markup[], attributes = ''): Markup =>
  `<${tag}${attributes}>${children.join('')}</${tag}>` as Markup
export const textElement = (
  tag: 'mi' | 'mn' | 'mo' | 'mtext' | 'small',
  text: string,
  attributes = '',
): Markup => element(tag, [escape(text) as Markup], attributes)
export const row = (...children: Markup[]): Markup => element('mrow', children)
const bracketed = (inner: Markup, [open, close] = '()'): Markup =>
  row(textElement('mo', open!), inner, textElement('mo', close!))
export const upright = (text: string): Markup => textElement('mi', text, ' mathvariant="normal"')
export const THIN_SPACE = '<mspace width="0.17em"></mspace>' as Markup

export const matrix = (rows: readonly (readonly Markup[])[]): Markup =>
  bracketed(
    element(
      'mtable',
      rows.map((cells) =>
        element(
          'mtr',
          cells.map((cell) => element('mtd', [cell])),
        ),
      ),
    ),
    '[]',
  )

export interface RenderOptions {
  /** Whether a name is a unit, which is set upright. */
  readonly isUnit: (name: string) => boolean
  /** The markup that replaces a name, and whether it needs brackets next to other operands. */
  readonly substitute?: (name: string) => readonly [Markup, compound: boolean] | undefined
  readonly errorSpan?: Span
}

/** In Unicode's order. The dash is the final sigma, which has no name of its own. */
const GREEK_NAMES =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho - sigma tau upsilon phi chi psi omega'.split(
    ' ',
  )
const SIGNS: Partial<Record<Operator, string>> = { '-': '−', '*': '·', to: '→' }
const FUNCTION_BRACKETS = /* @__PURE__ */ new Map([
  ['abs', '||'],
  ['floor', '⌊⌋'],
  ['ceil', '⌈⌉'],
])

const WITH_SUBSCRIPT = /^([^_]+)_(.+)$/
/** Fractions nest, and a long run of divisions would nest beyond what a browser can draw. */
const MAX_NESTED_FRACTIONS = 20

/** `sigma_max` is σ with a subscript. */
function variable(name: string): Markup {
  const [, base = name, subscript] = WITH_SUBSCRIPT.exec(name) ?? []
  const greek = GREEK_NAMES.indexOf(base.toLowerCase())
  const isGreek = greek >= 0 && base.slice(1) === base.slice(1).toLowerCase()
  const alpha = /^[A-Z]/.test(base) ? 'Α' : 'α'
  const letter = textElement('mi', isGreek ? String.fromCharCode(alpha.charCodeAt(0) + greek) : base)
  return subscript ? element('msub', [letter, upright(subscript)]) : letter
}

const separated = (items: readonly Markup[]): Markup =>
  row(...items.flatMap((item, index) => (index ? [textElement('mo', ','), item] : [item])))

export function renderExpression(root: Node, rootOptions: RenderOptions): Markup {
  /** Drops the brackets around a node that a fraction bar, a root or an exponent already groups. */
  const unbracketed = (node: Node, options: RenderOptions): Markup =>
    renderNode(node.type === 'brackets' ? node.items[0]! : node, options)

  function call(name: string, items: readonly Node[], options: RenderOptions): Markup {
    const [first, second, third, fourth] = items
    const inner = (node: Node | undefined): Markup => unbracketed(node!, options)
    if (name === 'sqrt' && !second) return element('msqrt', [inner(first)])
    if (name === 'root' && second && !third) return element('mroot', [inner(first), inner(second)])
    if (FUNCTION_BRACKETS.has(name) && !second) return bracketed(inner(first), FUNCTION_BRACKETS.get(name))
    if (name === 'sum' && first?.type === 'name' && items.length === 4) {
      const bound: RenderOptions = {
        ...options,
        isUnit: (used) => used !== first.name && options.isUnit(used),
        substitute: (used) => (used === first.name ? undefined : options.substitute?.(used)),
      }
      const limits = [row(variable(first.name), textElement('mo', '='), inner(second)), inner(third)]
      const term = renderNode(fourth!, bound, true)
      const isSum = fourth!.type === 'chain' && /[-+±]/.test(fourth!.operators[0]!)
      return row(element('munderover', [textElement('mo', '∑'), ...limits]), isSum ? bracketed(term) : term)
    }
    return row(variable(name), textElement('mo', '\u2061'), bracketed(separated(items.map(inner))))
  }

  function chain({ items, operators }: Node & { type: 'chain' }, options: RenderOptions): Markup {
    const isUnit = (node: Node): boolean =>
      node.type === 'power'
        ? isUnit(node.items[0]!)
        : node.type === 'unit' || (node.type === 'name' && options.isUnit(node.name))
    const asFraction = (index: number): boolean =>
      operators[index] === '/' && !isUnit(items[index + 1]!) && index < MAX_NESTED_FRACTIONS
    let rendered = [asFraction(0) ? unbracketed(items[0]!, options) : renderNode(items[0]!, options, true)]
    operators.forEach((operator, index) => {
      const item = items[index + 1]!
      if (asFraction(index)) rendered = [element('mfrac', [row(...rendered), unbracketed(item, options)])]
      else if (operator === 'to')
        rendered.push(textElement('mo', '→'), renderNode(item, { ...options, substitute: undefined }))
      else {
        const implied = operator === '&' || (operator === ' ' && (!options.substitute || isUnit(item)))
        const sign =
          operator === '/'
            ? textElement('mo', '/', ' lspace="0" rspace="0"')
            : textElement('mo', SIGNS[operator === ' ' ? '*' : operator] ?? operator)
        rendered.push(implied ? THIN_SPACE : sign, renderNode(item, options, true))
      }
    })
    return row(...rendered)
  }

  function renderByType(node: Node, options: RenderOptions, isOperand: boolean): Markup {
    if (node.type === 'number') return textElement('mn', node.text.replace('-', node.value < 0 ? '−' : '-'))
    if (node.type === 'name') {
      const [value, compound] = options.substitute?.(node.name) ?? []
      if (value) return compound && isOperand ? bracketed(value) : value
      return options.isUnit(node.name) ? upright(node.name) : variable(node.name)
    }
    if (node.type === 'unit') return upright(writeUnit(node.unit))
    if (node.type === 'call') return call(node.name, node.items, options)
    if (node.type === 'chain') return chain(node, options)
    const [first, second] = node.items as [Node, Node]
    if (node.type === 'brackets') return bracketed(renderNode(first, options))
    if (node.type === 'negate') return row(textElement('mo', '−'), renderNode(first, options, true))
    if (node.type === 'power')
      return element('msup', [renderNode(first, options, true), unbracketed(second, options)])
    return matrix(
      node.items.map((item) =>
        (item.type === 'list' ? item.items : [item]).map((cell) => renderNode(cell, options)),
      ),
    )
  }

  function renderNode(node: Node, options: RenderOptions, isOperand = false): Markup {
    const { errorSpan } = options
    return errorSpan && errorSpan.start <= node.start && node.end <= errorSpan.end
      ? element('merror', [renderByType(node, { ...options, errorSpan: undefined }, isOperand)])
      : renderByType(node, options, isOperand)
  }

  return renderNode(root, rootOptions)
}
