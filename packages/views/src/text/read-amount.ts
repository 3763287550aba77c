import type { ParseContext } from './choose-unit.js'
import type { Refusal } from './errors.js'
import { readTokens } from './grammar.js'
import { localeFor } from './locale.js'
import { normalise } from './normalise.js'
import { inPlainNotation } from './notation.js'
import type { Amount } from './reading.js'
import { tokenise, type Token } from './tokens.js'

/** The stored form with a symbol. It has a decimal point in every locale. Example: `3.14|cm` */
const STORED_FORM = /^[^,|]*\d\|[^|]+$/
/** Examples: `½`, `¹⁄₁₆` */
const FRACTION_CHARACTER = /[¼-¾⅐-⅞₀-₉]/

/**
 * Marks fractions that were typed as one character, such as `⅘`. They are valid in any unit, but `normalise` has made
 * them look like `4/5`.
 */
function withFractionCharacters(tokens: readonly Token[], typed: string): readonly Token[] {
  if (!FRACTION_CHARACTER.test(typed) || /\d ?\/ ?\d/.test(typed)) return tokens
  return tokens.map((token) => {
    const { number } = token
    return number.fraction
      ? { ...token, number: { ...number, fraction: { ...number.fraction, isOneCharacter: true } } }
      : token
  })
}

/** Reads typed text: it is normalised, rewritten in plain notation, split into tokens, and then read by the grammar. */
export function readAmount(typed: string, context: ParseContext): Amount | Refusal {
  const { text: normalised, originOf } = normalise(typed, context.locale.decimal)
  if (!normalised.trim()) return { ok: true, quantity: null }
  const plain = inPlainNotation(normalised.trim(), context)
  const isStored = STORED_FORM.test(plain)
  const text = isStored ? plain.replace('|', ' ') : plain
  const readContext = isStored ? { ...context, locale: localeFor() } : context
  const split = tokenise(text, readContext)
  const read = split.ok ? readTokens(withFractionCharacters(split.tokens, typed), text, readContext) : split
  if (read.ok) return read

  // Map the error's span back to the typed text. If rewriting changed that part, the span is the whole text.
  const fault = text.slice(read.start, read.end)
  const start = normalised.indexOf(fault, text === normalised.trim() ? read.start : 0)
  const isWhole = start < 0 || fault === text
  return {
    ...read,
    start: isWhole ? 0 : originOf(start),
    end: isWhole ? typed.length : originOf(start + fault.length),
  }
}
