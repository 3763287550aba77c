import type { Span } from '../errors.js'
import type { Node, Operator } from '../syntax/tree.js'
import { writeUnit } from '../units/compound.js'

/** MathML in which all text has been escaped. Only this file makes it. */
export type Markup = string & { readonly escaped: unique symbol }

const escape = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)

export const element = (tag: string, children: readonly Markup[], attributes = ''): Markup =>
  `<${tag}${attributes}>${children.join('')}</${tag}>` as Markup
export const leaf = (tag: 'mi' | 'mn' | 'mo' | 'mtext' | 'small', text: string, attributes = ''): Markup =>
  element(tag, [escape(text) as Markup], attributes)
export const row = (...children: Markup[]): Markup => element('mrow', children)
const bracketed = (inner: Markup, [open, close] = '()'): Markup =>
  row(leaf('mo', open!), inner, leaf('mo', close!))
export const upright = (text: string): Markup => leaf('mi', text, ' mathvariant="normal"')
export const THIN_SPACE = '<mspace width="0.17em"></mspace>' as Markup

export const table = (rows: readonly (readonly Markup[])[]): Markup =>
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

export interface Drawing {
  /** Whether a name is a unit, which is set upright. */
  readonly isUnit: (name: string) => boolean
  /** What to draw in place of a name, and whether it needs brackets beside other factors. */
  readonly substitute?: (name: string) => readonly [Markup, compound: boolean] | undefined
  readonly fault?: Span
}

/** In Unicode's order. The dash is the final sigma, which has no name of its own. */
const GREEK_NAMES =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho - sigma tau upsilon phi chi psi omega'.split(
    ' ',
  )
const SIGNS: Partial<Record<Operator, string>> = { '-': '−', '*': '·', to: '→' }
const FENCES = /* @__PURE__ */ new Map([
  ['abs', '||'],
  ['floor', '⌊⌋'],
  ['ceil', '⌈⌉'],
])

const WITH_SUBSCRIPT = /^([^_]+)_(.+)$/
/** Fractions nest, and a long run of divisions would nest beyond what a browser can draw. */
const MOST_NESTED_FRACTIONS = 20

/** `sigma_max` is σ with a subscript. */
function variable(name: string): Markup {
  const [, base = name, subscript] = WITH_SUBSCRIPT.exec(name) ?? []
  const greek = GREEK_NAMES.indexOf(base.toLowerCase())
  const isGreek = greek >= 0 && base.slice(1) === base.slice(1).toLowerCase()
  const alpha = /^[A-Z]/.test(base) ? 'Α' : 'α'
  const letter = leaf('mi', isGreek ? String.fromCharCode(alpha.charCodeAt(0) + greek) : base)
  return subscript ? element('msub', [letter, upright(subscript)]) : letter
}

const separated = (items: readonly Markup[]): Markup =>
  row(...items.flatMap((item, index) => (index ? [leaf('mo', ','), item] : [item])))

export function draw(root: Node, drawing: Drawing): Markup {
  /** A fraction bar, a root or an exponent groups by itself. */
  const unbracketed = (node: Node, within: Drawing): Markup =>
    drawNode(node.type === 'brackets' ? node.items[0]! : node, within)

  function call(name: string, items: readonly Node[], within: Drawing): Markup {
    const [first, second, third, fourth] = items
    const inner = (node: Node | undefined): Markup => unbracketed(node!, within)
    if (name === 'sqrt' && !second) return element('msqrt', [inner(first)])
    if (name === 'root' && second && !third) return element('mroot', [inner(first), inner(second)])
    if (FENCES.has(name) && !second) return bracketed(inner(first), FENCES.get(name))
    if (name === 'sum' && first?.type === 'name' && items.length === 4) {
      const bound: Drawing = {
        ...within,
        isUnit: (used) => used !== first.name && within.isUnit(used),
        substitute: (used) => (used === first.name ? undefined : within.substitute?.(used)),
      }
      const limits = [row(variable(first.name), leaf('mo', '='), inner(second)), inner(third)]
      const term = drawNode(fourth!, bound, true)
      const loose = fourth!.type === 'chain' && /[-+±]/.test(fourth!.operators[0]!)
      return row(element('munderover', [leaf('mo', '∑'), ...limits]), loose ? bracketed(term) : term)
    }
    return row(variable(name), leaf('mo', '\u2061'), bracketed(separated(items.map(inner))))
  }

  function chain({ items, operators }: Node & { type: 'chain' }, within: Drawing): Markup {
    const isUnit = (node: Node): boolean =>
      node.type === 'power'
        ? isUnit(node.items[0]!)
        : node.type === 'unit' || (node.type === 'name' && within.isUnit(node.name))
    const asFraction = (index: number): boolean =>
      operators[index] === '/' && !isUnit(items[index + 1]!) && index < MOST_NESTED_FRACTIONS
    let drawn = [asFraction(0) ? unbracketed(items[0]!, within) : drawNode(items[0]!, within, true)]
    operators.forEach((operator, index) => {
      const item = items[index + 1]!
      if (asFraction(index)) drawn = [element('mfrac', [row(...drawn), unbracketed(item, within)])]
      else if (operator === 'to')
        drawn.push(leaf('mo', '→'), drawNode(item, { ...within, substitute: undefined }))
      else {
        const implied = operator === '&' || (operator === ' ' && (!within.substitute || isUnit(item)))
        const sign =
          operator === '/'
            ? leaf('mo', '/', ' lspace="0" rspace="0"')
            : leaf('mo', SIGNS[operator === ' ' ? '*' : operator] ?? operator)
        drawn.push(implied ? THIN_SPACE : sign, drawNode(item, within, true))
      }
    })
    return row(...drawn)
  }

  function plain(node: Node, within: Drawing, beside: boolean): Markup {
    if (node.type === 'number') return leaf('mn', node.text.replace('-', node.value < 0 ? '−' : '-'))
    if (node.type === 'name') {
      const [value, compound] = within.substitute?.(node.name) ?? []
      if (value) return compound && beside ? bracketed(value) : value
      return within.isUnit(node.name) ? upright(node.name) : variable(node.name)
    }
    if (node.type === 'unit') return upright(writeUnit(node.unit))
    if (node.type === 'call') return call(node.name, node.items, within)
    if (node.type === 'chain') return chain(node, within)
    const [first, second] = node.items as [Node, Node]
    if (node.type === 'brackets') return bracketed(drawNode(first, within))
    if (node.type === 'negate') return row(leaf('mo', '−'), drawNode(first, within, true))
    if (node.type === 'power')
      return element('msup', [drawNode(first, within, true), unbracketed(second, within)])
    return table(
      node.items.map((item) =>
        (item.type === 'list' ? item.items : [item]).map((cell) => drawNode(cell, within)),
      ),
    )
  }

  function drawNode(node: Node, within: Drawing, beside = false): Markup {
    const { fault } = within
    return fault && fault.start <= node.start && node.end <= fault.end
      ? element('merror', [plain(node, { ...within, fault: undefined }, beside)])
      : plain(node, within, beside)
  }

  return drawNode(root, drawing)
}
