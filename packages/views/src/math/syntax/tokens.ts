import { normalise } from '../../text/normalise.js'
import { matchAt } from '../../text/number-patterns.js'
import { toNumber, toRatio } from '../../units/ratio.js'
import { fail, type Span } from '../errors.js'
import type { CompoundUnit, MathUnit } from '../units/compound.js'
import { checkFinite } from '../units/numbers.js'
import { BracketStack } from './bracket-stack.js'
import { clockAt } from './clocks.js'
import { dashedFractionAmbiguity, fractionAmbiguity, unitAmbiguity, type Ambiguity } from './ambiguities.js'
import { createThousandsCheck, numeralAt, AMBIGUOUS_NUMBER, valueOfNumeral } from './numerals.js'
import { NAME, powerOf, QUALIFIED_NAME, QUALIFIER_GAP } from './patterns.js'
import { rateAt } from './rates.js'
import type { Vocabulary } from './vocabulary.js'
import { compoundUnitAt, perHundredUnitAt, writtenUnitAt } from './written-unit/index.js'

export interface Token extends Span {
  /**
   * A `call` is a name with its opening bracket. A `punctuator` is an operator, a bracket, a comma or a word such as
   * `to`.
   */
  readonly type: 'number' | 'superscript' | 'name' | 'unit' | 'call' | 'punctuator' | 'end'
  readonly text: string
  readonly value?: number
  readonly unit?: CompoundUnit
  readonly ambiguity?: Ambiguity
}

const MAX_CHARACTERS = 10_000

/**
 * A function that may have a space before its bracket, as in `sin (x)`. `min` is left out, as `5 min (…)` means
 * minutes.
 */
const SPACED_CALL =
  /(?:a?(?:sin|cos|tan)|atan2|sqrt|root|pow|abs|max|round|floor|ceil|exp|ln|log|dot|cross|sum) *\(/y
const SUPERSCRIPT = /⁻?[⁰¹²³⁴-⁹]+/y
const PUNCTUATOR = /\+\/-|\*\*|->|[-+*/^()[\],;=×·⋅÷±√→]/y
const PUNCTUATOR_ALIASES: Readonly<Record<string, string>> = {
  '+/-': '±',
  '**': '^',
  '·': '*',
  '⋅': '*',
  '÷': '/',
  ';': ',',
  '->': 'to',
  '→': 'to',
}
/**
 * Words that act as operators after an operand, unless they are variables. Examples: `5 ft in cm`, `2 x 3`, `10% of 50`
 */
const WORD_OPERATORS: readonly (readonly [RegExp, string])[] = [
  [/(?:in|as)(?= +(?!to\b|in\b|x\b|\p{L}+(?:\^-|⁻))[\p{L}°%])/uy, 'to'],
  [/x(?= *[\d.])/y, '×'],
  [/mod(?= )/y, 'mod'],
  [/(?<=% *)of(?= )/y, '*'],
  [/per(?= )/y, '/'],
]
/** Examples: `1h30`, `4k7`, `1:30` */
const SHORTHAND = /\d+(?:(?!e\d)\p{L}{1,3}\d+(?![\d.,]* ?\p{L})|(?::\d\d)+)/iuy
/** The dash in `5'-11"` and `5' - 11"` joins two parts. Before 12 inches or more, it is a minus. */
const DASH_AFTER_FEET =
  /(?<='|\bft\.?)-(?!1[2-9]|[2-9]\d|\d{3})(?=\d[\d ./-]*(?:"|in\b))|(?<=')-(?!1[2-9]|[2-9]\d|\d{3})(?=\d)|(?<=' )- (?=(?:1[01]|\d)(?:[ -]\d+\/\d+)?")/y
/** Examples: ` × 10^3`, `x10⁻⁶` */
const TIMES_TEN = / ?[×x] ?10(\^[-+]?\d+(?![\d.^])|⁻?[⁰¹²³⁴-⁹]+)/y
/** Examples: the `ft` of `5ft11in`, the `°` of `30°15'` */
const UNIT_OF_PART = /°(?=\d)|\p{L}+(?=\d[\d.]*[\p{L}'"])/uy
/** Example: the dot of `5 ft. 11 in.` */
const ABBREVIATION_DOT = /(?<=\p{L})\.(?![\d\p{L}])/uy
/** Example: `3/4` */
const SIMPLE_FRACTION = /^\d+\/\d+$/
const FEET = /^('|ft|feet|foot)$/
/** Shows that a number has its own unit. `to`, `x` and the `in` of `5'11 in cm` do not count. */
const UNIT_NEXT = / *(?!(?:to|x)\b|in (?:c?m|mm)\b)[\p{L}'"]/uy
/** After degrees, as in `30°15'20"`, these marks are angles and not feet or inches. */
const ARC_MARKS: Readonly<Record<string, string>> = { "'": 'arcminute', '"': 'arcsecond', "''": 'arcsecond' }

class Tokeniser {
  readonly #tokens: Token[] = []
  readonly #brackets = new BracketStack()
  readonly #text: string
  readonly #sourceIndexOf: (index: number) => number
  readonly #vocabulary: Vocabulary
  readonly #mayBeThousands: (at: number) => boolean
  #at = 0
  /** Where the last `/` or `per` stands. */
  #slashAt = 0

  constructor(source: string, vocabulary: Vocabulary) {
    const { text, originOf } = normalise(source, vocabulary.locale.decimal)
    this.#text = text
    this.#sourceIndexOf = originOf
    this.#vocabulary = vocabulary
    this.#mayBeThousands = createThousandsCheck(text)
  }

  read(): Token[] {
    while (this.#at < this.#text.length) {
      // The first reader that matches wins. Each consumes its text and returns true.
      const isRead =
        this.#skip() ||
        this.#shorthand() ||
        this.#number() ||
        this.#wordOperator() ||
        this.#rate() ||
        this.#unit() ||
        this.#name() ||
        this.#punctuator() ||
        this.#superscript()
      if (isRead) continue
      const character = String.fromCodePoint(this.#text.codePointAt(this.#at)!)
      fail('syntax', `“${character}” has no meaning here.`, this.#span(character.length))
    }
    return this.#tokens
  }

  #match(pattern: RegExp): string | undefined {
    return matchAt(pattern, this.#text, this.#at)?.[0]
  }

  #span(length: number): Span {
    const start = this.#sourceIndexOf(this.#at)
    return { start, end: Math.max(start + 1, this.#sourceIndexOf(this.#at + length)) }
  }

  #push(length: number, token: Omit<Token, keyof Span>): true {
    this.#checkFractionBefore(token)
    if (token.type === 'punctuator' && token.text === '/') this.#slashAt = this.#at
    this.#tokens.push({ ...token, ...this.#span(length) })
    this.#at += length
    return true
  }

  #markLastAmbiguous(ambiguity: Ambiguity | undefined): void {
    if (ambiguity) this.#tokens.push({ ...this.#tokens.pop()!, ambiguity })
  }

  #checkFractionBefore(token: Omit<Token, keyof Span>): void {
    const last = this.#tokens.at(-1)
    // `normalise` expands `½` to `1/2`, but its span stays one character long. It cannot have meant a division.
    const isFraction = last?.type === 'number' && SIMPLE_FRACTION.test(last.text) && last.end - last.start > 1
    const unit = isFraction && this.#unitOf(token)
    if (unit) this.#markLastAmbiguous(fractionAmbiguity(last.text, token.text, unit))
  }

  #unitOf({ type, text, unit }: Omit<Token, keyof Span>): CompoundUnit | undefined {
    const named =
      type === 'name' && !this.#vocabulary.isVariable(text) ? this.#vocabulary.unit(text) : undefined
    return named ? [[named, 1]] : unit
  }

  /** Adds a unit that was not typed, such as the inches of `5'11`. It shares the span of the number before it. */
  #pushImpliedUnit(unit: MathUnit): void {
    const { start, end } = this.#tokens.at(-1)!
    this.#tokens.push({ type: 'unit', text: unit.symbol, unit: [[unit, 1]], start, end })
  }

  #followsOperand(): boolean {
    const last = this.#tokens.at(-1)
    return !!last && last.type !== 'call' && (last.type !== 'punctuator' || ')]'.includes(last.text))
  }

  /** Whether the last token is a number that still needs a unit. The exponent of `m^2` or `s^-1` is not one. */
  #followsBareNumber(): boolean {
    const [base, sign, last] = [-3, -2, -1].map((back) => this.#tokens.at(back))
    const isNegativePower = sign?.text === '-' && base?.text === '^' && this.#tokens.at(-4)?.type === 'name'
    return last?.type === 'number' && !(sign?.text === '^' && base?.type === 'name') && !isNegativePower
  }

  #skip(): boolean {
    const last = this.#tokens.at(-1)
    const dot =
      last &&
      last.type !== 'punctuator' &&
      !this.#vocabulary.isVariable(last.text) &&
      this.#match(ABBREVIATION_DOT)
    const skipped = this.#match(/ +/y) ?? this.#match(DASH_AFTER_FEET) ?? (dot || '')
    this.#at += skipped.length
    return skipped !== ''
  }

  #shorthand(): boolean {
    const written = (this.#vocabulary.shorthand && this.#match(SHORTHAND)) ?? ''
    const inField = written ? this.#vocabulary.shorthand!(written) : undefined
    const clock = clockAt(this.#text, this.#at, this.#vocabulary)
    const amount =
      clock && (!inField || clock.length > written.length)
        ? clock
        : inField && { ...inField, length: written.length }
    if (!amount) return false
    this.#push(amount.length, { type: 'number', text: `${amount.value}`, value: amount.value })
    this.#pushImpliedUnit(amount.unit)
    return true
  }

  #number(): boolean {
    const { locale } = this.#vocabulary
    const last = this.#tokens.at(-1)
    const isInList = this.#brackets.innermostIsList
    const text = numeralAt(this.#text, this.#at, locale, {
      isDivisorOrExponent: last?.text === '/' || last?.text === '^',
      isInList,
      hasFieldUnit: this.#hasFieldUnit(),
      isUnitAt: (at) => this.#isUnitAt(at),
      isOneCharacter: (length) =>
        this.#sourceIndexOf(this.#at) === this.#sourceIndexOf(this.#at + length - 1),
    })
    if (!text) return false
    const span = this.#span(text.length)
    if (isInList && locale.decimal !== ',' && this.#mayBeThousands(this.#at))
      fail('syntax', AMBIGUOUS_NUMBER, span)
    const value = valueOfNumeral(text, locale, span)
    const [written = '', power] = this.#timesTenAt(this.#at + text.length) ?? []
    const scaled = power ? checkFinite(toNumber(toRatio([value, `1e${powerOf(power)}`]))) : value
    this.#push(text.length + written.length, {
      type: 'number',
      text: power ? `${scaled}` : text,
      value: scaled,
      ambiguity: this.#isUnitAt(this.#at + text.length)
        ? undefined
        : dashedFractionAmbiguity(this.#text, this.#at, text.includes('-')),
    })
    if (FEET.test(last?.text ?? '') && !this.#vocabulary.isVariable(last!.text) && !this.#match(UNIT_NEXT))
      this.#pushImpliedUnit(this.#vocabulary.unit('"')!)
    return true
  }

  /**
   * Whether a plain number here is in the field's unit, which makes `1-1/4` a mixed number. Outside brackets, it is in
   * any field. Inside them, it is only in a non-metric field, as in `(23-1/2 - 3/4)`.
   */
  #hasFieldUnit(): boolean {
    const { shorthand } = this.#vocabulary
    if (!shorthand || this.#brackets.isEmpty) return !!shorthand
    return !this.#brackets.hasList && (shorthand('1')?.unit.system ?? 'metric') !== 'metric'
  }

  #isUnitAt(from: number): boolean {
    const at = from + (this.#text[from] === ' ' ? 1 : 0)
    const name = matchAt(QUALIFIED_NAME, this.#text, at)?.[0] ?? matchAt(NAME, this.#text, at)?.[0] ?? ''
    return (
      !!name &&
      !this.#vocabulary.isVariable(name) &&
      !!(
        /^['"%]/.test(name) ||
        this.#vocabulary.unit(name) ||
        writtenUnitAt(this.#text, at, this.#vocabulary)
      )
    )
  }

  /**
   * Matches a power of ten that belongs to a divisor, as in `10 g / 2 × 10^3 mL`. A unit must follow, so `6/2 × 10^3`
   * does not match.
   */
  #timesTenAt(at: number): RegExpExecArray | null {
    const [before, last] = [this.#tokens.at(-2), this.#tokens.at(-1)]
    const found =
      last?.text === '/' && before?.type !== 'number' && !this.#vocabulary.isVariable('x')
        ? matchAt(TIMES_TEN, this.#text, at)
        : null
    return found && Math.abs(powerOf(found[1]!)) < 400 && this.#isUnitAt(at + found[0].length) ? found : null
  }

  #wordOperator(): boolean {
    if (!this.#followsOperand()) return false
    return WORD_OPERATORS.some(([pattern, text]) => {
      const word = text === 'to' && this.#followsBareNumber() ? undefined : this.#match(pattern)
      const isFree =
        word && !this.#vocabulary.isVariable(word) && !this.#vocabulary.isVariable(this.#match(NAME)!)
      return isFree && this.#push(word.length, { type: 'punctuator', text })
    })
  }

  /** In `1200 sq ft / 350 sq ft/gal`, the whole rate is the divisor. */
  #rate(): boolean {
    const [before, slash, number] = [-3, -2, -1].map((back) => this.#tokens.at(back))
    if (!before || slash!.text !== '/' || number!.type !== 'number') return false
    const { rate, ambiguity } = rateAt(this.#text, this.#at, this.#vocabulary, {
      number: number!.text,
      isSpaced: this.#text[this.#slashAt - 1] === ' ',
      dividend: this.#unitOf(before),
    })
    this.#markLastAmbiguous(ambiguity)
    if (!rate) return false
    const text = this.#text.slice(this.#at, rate.end)
    return this.#push(text.length, { type: 'unit', text, unit: rate.unit })
  }

  #unit(): boolean {
    const last = this.#tokens.at(-1)
    const isTarget = last?.text === 'to'
    const followsAmount =
      this.#followsOperand() && !(last!.type === 'name' && this.#vocabulary.isVariable(last!.text))
    if (!isTarget && !followsAmount) return false
    // After `to`, a name is a unit even if it is in scope too.
    const vocabulary = isTarget
      ? {
          ...this.#vocabulary,
          isVariable: (name: string) => this.#vocabulary.isVariable(name) && !this.#vocabulary.unit(name),
        }
      : this.#vocabulary
    const written =
      ((isTarget || this.#isAtFirstUnit()) && perHundredUnitAt(this.#text, this.#at, vocabulary)) ||
      (last!.type === 'name' ? compoundUnitAt : writtenUnitAt)(this.#text, this.#at, vocabulary)
    if (!written) return false
    return this.#push(written.end - this.#at, {
      type: 'unit',
      text: this.#text.slice(this.#at, written.end),
      unit: written.unit,
      ambiguity: unitAmbiguity(this.#text, { ...written, start: this.#at }, vocabulary),
    })
  }

  #isAtFirstUnit(): boolean {
    return (
      this.#tokens.length < 4 && this.#tokens.every(({ type, text }) => type === 'number' || text === '-')
    )
  }

  #unitOfPart(): string | undefined {
    const name = this.#tokens.at(-1)?.type === 'number' ? this.#match(UNIT_OF_PART) : undefined
    const whole = name && this.#match(NAME)!
    return whole &&
      !this.#vocabulary.isVariable(whole) &&
      !this.#vocabulary.unit(whole) &&
      this.#vocabulary.unit(name)
      ? name
      : undefined
  }

  #name(): boolean {
    const written = this.#match(QUALIFIED_NAME) ?? this.#unitOfPart() ?? this.#match(NAME)
    if (!written) return false
    if (written === 'to') return this.#push(2, { type: 'punctuator', text: written })
    return (
      this.#arcMark(written) ||
      this.#call(written) ||
      this.#push(written.length, {
        type: 'name',
        text: written.replace(QUALIFIER_GAP, ' ').replace("''", '"'),
      })
    )
  }

  #arcMark(written: string): boolean {
    const isArc =
      Object.hasOwn(ARC_MARKS, written) &&
      /^(°|arcminute)$/.test(this.#tokens.at(-2)?.text ?? '') &&
      this.#tokens.at(-1)!.type === 'number'
    if (!isArc) return false
    const unit = this.#vocabulary.unit(ARC_MARKS[written]!)!
    return this.#push(written.length, { type: 'unit', text: unit.symbol, unit: [[unit, 1]] })
  }

  #call(name: string): boolean {
    const hasBracket = this.#text[this.#at + name.length] === '(' && /^\p{L}|^_/u.test(name)
    const call = this.#match(SPACED_CALL) ?? (hasBracket ? `${name}(` : undefined)
    if (!call) return false
    this.#brackets.open(true)
    return this.#push(call.length, { type: 'call', text: name })
  }

  #punctuator(): boolean {
    const written = this.#match(PUNCTUATOR)
    if (!written) return false
    if (written === '(' || written === '[') this.#brackets.open(written === '[')
    else if (written === ')' || written === ']') this.#brackets.close()
    return this.#push(written.length, { type: 'punctuator', text: PUNCTUATOR_ALIASES[written] ?? written })
  }

  #superscript(): boolean {
    const written = this.#match(SUPERSCRIPT)
    if (!written) return false
    const value = powerOf(written)
    return this.#push(written.length, { type: 'superscript', text: `${value}`, value })
  }
}

export function tokenise(source: string, vocabulary: Vocabulary): Token[] {
  if (source.length > MAX_CHARACTERS)
    fail('too-long', 'This expression is too long.', { start: MAX_CHARACTERS, end: source.length })
  return [
    ...new Tokeniser(source, vocabulary).read(),
    { type: 'end', text: '', start: source.length, end: source.length },
  ]
}
