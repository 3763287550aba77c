import type { Quantity } from '../units/types.js'
import { localeOf, type LanguageOptions } from './language.js'

/**
 * Why text was refused.
 * @example
 * const code: ParseErrorCode = 'unknown-unit'
 */
export type ParseErrorCode =
  | 'not-a-number'
  | 'incomplete'
  | 'ambiguous-number'
  | 'unknown-unit'
  | 'ambiguous-unit'
  | 'missing-unit'
  | 'out-of-range'
  | 'too-long'
  | 'required'

/**
 * A parse or validation error, with a message for the user and the span of text that caused it.
 * @example
 * const result = Length.parse('5 kg')
 * if (!result.ok) console.log(result.error.code, result.error.start) // 'unknown-unit' 2
 */
export interface TextError<Code extends string = string> {
  readonly code: Code
  readonly message: string
  readonly start: number
  readonly end: number
  /** For a field's `out-of-range`: the limit that was crossed, formatted in the display unit. */
  readonly min?: string
  readonly max?: string
}

/**
 * The result of parsing. Blank text gives a `null` quantity.
 * @example
 * const result: ParseResult = Length.parse('3 ft')
 */
export type ParseResult<U extends string = string, Code extends string = ParseErrorCode> =
  | { readonly ok: true; readonly quantity: Quantity<U> | null }
  | { readonly ok: false; readonly error: TextError<Code> }

/**
 * Replacement messages, by error code.
 * @example
 * const messages: Messages = { required: 'Pflichtfeld', 'out-of-range': ({ max }) => `Höchstens ${max}` }
 */
export type Messages = {
  readonly [Code in ParseErrorCode | 'unconfirmed' | (string & {})]?: string | ((error: TextError) => string)
}

const MESSAGES = {
  'not-a-number': 'Enter a number.',
  several: '“{text}” is not one amount.',
  doubt: '“{text}” can be read in different ways. Write what you mean:',
  incomplete: 'Finish the number.',
  'ambiguous-number': '“{text}” can be read two ways. Leave out thousands marks.',
  'unknown-unit': '“{text}” is not a unit that fits here.',
  'ambiguous-unit': '“{text}” can mean several units. Spell it out.',
  'missing-unit': 'Add a unit to “{text}”.',
  'out-of-range': 'This amount is out of range.',
  'too-long': 'This text is too long.',
  required: 'Enter an amount.',
  min: 'Enter at least {text}.',
  max: 'Enter at most {text}.',
  count: 'Enter {text} amounts.',
  unconfirmed: 'Check this amount, and enter it again.',
}

/** Why an amount is refused. Each has a message of its own, though some share an error code. */
export type Reason = keyof typeof MESSAGES

const SHARED_CODES: Partial<Record<Reason, ParseErrorCode>> = {
  several: 'not-a-number',
  count: 'not-a-number',
  doubt: 'not-a-number',
  min: 'out-of-range',
  max: 'out-of-range',
}

/** A failure in one step of parsing, before `explain` gives it a message. */
export interface Refusal {
  readonly ok: false
  readonly reason: Reason
  readonly start: number
  readonly end: number
  /** What the text could have meant. For a `doubt`, each is written in a form that the parser accepts. */
  readonly meanings?: readonly string[]
  /** Stops a field from passing the text on to its `reader`. */
  readonly isFinal?: boolean
  /** For an amount below the kind's minimum, such as absolute zero: that minimum in the unit that was typed. */
  readonly minimum?: Quantity
}

export const refuse = (
  reason: Reason,
  start: number,
  end: number,
  meanings?: readonly string[],
): Refusal => ({ ok: false, reason, start, end, meanings })

/** Finds the quotation marks that a message puts around `{text}`. Example: `« {text} »` */
const QUOTED_TEXT = /\S\s?\{text\}\s?\S/

/** Turns a `Refusal` into a `TextError` with a localised message. `text` is what the message quotes. */
export const explain = (
  { reason, start, end, meanings }: Refusal,
  text: string,
  options: LanguageOptions & { readonly messages?: Messages },
  limit?: Pick<TextError, 'min' | 'max'>,
): TextError<ParseErrorCode> => {
  const { sentences, tags } = localeOf(options)
  const template = sentences?.[reason] ?? MESSAGES[reason]
  const sentence = template.replace('{text}', () => text)
  const quote = (meaning: string): string =>
    (QUOTED_TEXT.exec(template)?.[0] ?? '{text}').replace('{text}', () => meaning)
  const listed =
    reason === 'doubt'
      ? new Intl.ListFormat(sentences?.doubt ? tags : 'en-GB', { type: 'disjunction' }).format(
          meanings!.map(quote),
        )
      : meanings && `(${meanings.join(', ')})`
  const message = listed ? `${sentence} ${listed}` : sentence
  return reword(
    { code: SHARED_CODES[reason] ?? (reason as ParseErrorCode), message, start, end, ...limit },
    options.messages,
  )
}

export const reword = <Code extends string>(error: TextError<Code>, messages?: Messages): TextError<Code> => {
  const message = messages?.[error.code] ?? error.message
  return { ...error, message: typeof message === 'string' ? message : message(error) }
}
