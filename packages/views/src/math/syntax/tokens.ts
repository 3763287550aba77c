import type { Locale } from '../../text/locale.js'
import { normalise } from '../../text/normalise.js'
import { matchAt, readNumber } from '../../text/read-number.js'
import { fail, type Span } from '../errors.js'
import { SUPERSCRIPTS } from '../units/compound.js'

export interface Token extends Span {
  /** A `call` is a name with its opening bracket. A `sign` is any punctuation, or `to`. */
  readonly type: 'number' | 'superscript' | 'name' | 'call' | 'sign' | 'end'
  readonly text: string
  readonly value?: number
}

const MOST_CHARACTERS = 10_000

export const NAME = /[\p{L}_°℃℉][\p{L}\p{Nd}_°₀-₉]*/uy
/** `fl oz` and `US gal` are one name each. Apart, `fl` would be a femtolitre. */
const QUALIFIED_NAME = /(?:(?:US|UK|AU|imp|metric|fl|sq|cu)\.? +(?=\p{L})(?!to\b))+\p{L}+|[%‰'"]/uy
/** `min` is left out: before a space it is the minute. */
const SPACED_CALL =
  /(?:a?(?:sin|cos|tan)|atan2|sqrt|root|pow|abs|max|round|floor|ceil|exp|ln|log|dot|cross|sum) *\(/y
const SUPERSCRIPT = /⁻?[⁰¹²³⁴-⁹]+/y
const SIGN = /\+\/-|\*\*|[-+*/^()[\],;=×·⋅÷±√]/y
const SIGN_SPELLINGS: Readonly<Record<string, string>> = {
  '+/-': '±',
  '**': '^',
  '×': '*',
  '·': '*',
  '⋅': '*',
  '÷': '/',
  ';': ',',
}

const DECIMAL = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy
const DECIMAL_WITH_COMMAS = /(?:\d+(?:[.,]\d+)*\.?|\.\d+)(?:e[+-]?\d+)?/iy
/** `1 1/2`, and the builder's `1-1/2"`. Without a unit after it, the dash is a minus. */
const MIXED_NUMBER = /\d+ +\d+\/\d+(?![\d.,^])|\d+-\d+\/\d+(?= ?(?:"|in\b))/y
/** `1/2 in` is half an inch, though juxtaposition otherwise binds tighter than `/`. */
const FRACTION_OF_UNIT = /\d+\/0*[1-9]\d*(?= ?(?!π|pi\b|to\b|e[+-]?\d)[\p{L}°%'"])/uy
const FRACTION = /\d+\/\d+/y

export function tokenise(source: string, locale: Locale): Token[] {
  if (source.length > MOST_CHARACTERS) {
    fail('too-long', 'This expression is too long.', { start: MOST_CHARACTERS, end: source.length })
  }
  const { text, originOf: origin } = normalise(source, locale.decimal)
  const tokens: Token[] = []
  /** For each open bracket, whether commas separate a list inside it. */
  const lists: boolean[] = []
  let at = 0

  const find = (pattern: RegExp): string | undefined => matchAt(pattern, text, at)?.[0]
  function push(type: Token['type'], written: string, shown = written, value?: number): void {
    tokens.push({
      type,
      text: shown,
      value,
      start: origin(at),
      end: Math.max(origin(at) + 1, origin((at += written.length))),
    })
  }

  function numberText(): string | undefined {
    const bound = /^[/^]$/.test(tokens.at(-1)?.text ?? '')
    const fraction = find(FRACTION)
    // ½ was one character, so it is one number wherever it stands.
    if (fraction && origin(at) === origin(at + fraction.length - 1)) return fraction
    const commasAreMarks = locale.decimal === ',' || !lists.at(-1)
    return (
      find(MIXED_NUMBER) ??
      (bound ? undefined : find(FRACTION_OF_UNIT)) ??
      find(commasAreMarks ? DECIMAL_WITH_COMMAS : DECIMAL)
    )
  }

  function pushNumber(written: string): void {
    const read = readNumber(written, 0, locale)
    if (read.ok) return push('number', written, written, read.value)
    const span = { start: origin(at), end: origin(at + written.length) }
    if (read.reason === 'out-of-range') fail('domain', 'This number is out of range.', span)
    fail(
      'syntax',
      read.reason === 'ambiguous-number' ? 'This number can be read two ways.' : 'This is not a number.',
      span,
    )
  }

  function pushName(written: string): void {
    const call =
      find(SPACED_CALL) ??
      (text[at + written.length] === '(' && /^\p{L}|^_/u.test(written) ? written + '(' : undefined)
    if (written === 'to') return push('sign', written)
    if (!call) return push('name', written, written.replace(/\.? +/g, ' '))
    lists.push(true)
    push('call', call, written)
  }

  function pushSign(written: string): void {
    if (written === '(' || written === '[') lists.push(written === '[')
    else if (written === ')' || written === ']') lists.pop()
    // The dash in 5'-11" joins two parts.
    if (written === '-' && text[at - 1] === "'" && /\d/.test(text[at + 1] ?? '')) at++
    else push('sign', written, SIGN_SPELLINGS[written] ?? written)
  }

  while (at < text.length) {
    let written: string | undefined
    if (text[at] === ' ') at++
    else if ((written = numberText())) pushNumber(written)
    else if ((written = find(QUALIFIED_NAME) ?? find(NAME))) pushName(written)
    else if ((written = find(SIGN))) pushSign(written)
    else if ((written = find(SUPERSCRIPT))) {
      const digits = written.replace(/./g, (raised) =>
        raised === '⁻' ? '-' : `${SUPERSCRIPTS.indexOf(raised)}`,
      )
      push('superscript', written, digits, +digits)
    } else {
      const character = String.fromCodePoint(text.codePointAt(at)!)
      fail('syntax', `“${character}” has no meaning here.`, {
        start: origin(at),
        end: origin(at + character.length),
      })
    }
  }
  return [...tokens, { type: 'end', text: '', start: source.length, end: source.length }]
}
