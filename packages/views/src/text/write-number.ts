import { decimalScale } from '../units/decimal.js'
import { gcd } from '../units/ratio.js'
import type { Locale } from './locale.js'

export const localDigits = (text: string, { digits }: Locale): string =>
  digits ? text.replace(/\d/g, (digit) => digits[Number(digit)]!) : text

/** Inserts group marks. `Intl.NumberFormat` gives the same result, but would double the time of a keystroke. */
const withGroups = (whole: string, { shownGroup, usesLakhs }: Locale): string => {
  for (let at = whole.length - 3; at > 0; at -= usesLakhs ? 2 : 3)
    whole = whole.slice(0, at) + shownGroup + whole.slice(at)
  return whole
}

/** Prints a number without an exponent down to 1e-20. JavaScript alone would use one below 1e-6. */
const plainDigits = (value: number): string => {
  // Printing two small integers takes a fraction of the time of printing a double.
  const scale = value < 1e9 ? decimalScale(value) : 0
  if (scale > 1 && scale < 1e9) {
    const whole = Math.floor(value)
    return `${whole}.${`${Math.round(value * scale) - whole * scale + scale}`.slice(1)}`
  }
  if (value >= 1e-6 || value < 1e-20) return `${value}`
  const [mantissa = '', exponent] = `${value}`.split('e-')
  return '0.' + '0'.repeat(Number(exponent) - 1) + mantissa.replace('.', '')
}

/** A number that is not negative, with at least `places` decimals. */
export const writeDecimal = (value: number, places: number, locale: Locale, grouping?: boolean): string => {
  const text = plainDigits(value)
  const needsGroups = grouping && value >= locale.leastGrouped
  if (!needsGroups && places < 1 && locale.shownDecimal === '.') return localDigits(text, locale)
  if (text.includes('e')) return localDigits(text, locale).replace('.', locale.shownDecimal)
  const point = text.indexOf('.')
  const whole = point < 0 ? text : text.slice(0, point)
  const decimals = text.slice(whole.length + 1).padEnd(places, '0')
  return localDigits(
    (needsGroups ? withGroups(whole, locale) : whole) + (decimals && locale.shownDecimal + decimals),
    locale,
  )
}

/** A multiple of `1 / denominator` that is not negative, reduced: `1 3/8`. */
export const writeFraction = (value: number, denominator: number, locale: Locale): string => {
  const whole = Math.floor(value)
  const top = Math.round((value - whole) * denominator)
  if (top === 0) return writeDecimal(whole, 0, locale)
  const common = Number(gcd(BigInt(top), BigInt(denominator)))
  // A plain slash is a decimal mark in Persian.
  const fraction = `${top / common}${locale.languageCode === 'fa' ? '⁄' : '/'}${denominator / common}`
  return localDigits(whole ? `${whole} ${fraction}` : fraction, locale)
}
