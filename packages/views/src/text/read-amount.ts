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

/** `⅘` can be nothing but a fraction, in any unit. Normalising has spelt it out. */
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
export function readAmount(typed: string, setting: ParseContext): Amount | Refusal {
  const { text: normalised, originOf } = normalise(typed, setting.locale.decimal)
  if (!normalised.trim()) return { ok: true, quantity: null }
  const plain = inPlainNotation(normalised.trim(), setting)
  const isStored = STORED_FORM.test(plain)
  const text = isStored ? plain.replace('|', ' ') : plain
  const context = isStored ? { ...setting, locale: localeFor() } : setting
  const split = tokenise(text, context)
  const read = split.ok ? readTokens(withFractionCharacters(split.tokens, typed), text, context) : split
  if (read.ok) return read

  // The fault is found again in what was typed, unless rewriting has changed it.
  const fault = text.slice(read.start, read.end)
  const start = normalised.indexOf(fault, text === normalised.trim() ? read.start : 0)
  const isWhole = start < 0 || fault === text
  return {
    ...read,
    start: isWhole ? 0 : originOf(start),
    end: isWhole ? typed.length : originOf(start + fault.length),
  }
}
