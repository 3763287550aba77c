import { labelOf } from '../../text/label.js'
import { localeOf, type LanguageOptions } from '../../text/language.js'
import type { Locale } from '../../text/locale.js'
import { localDigits, writeDecimal } from '../../text/write-number.js'
import { throwExpected } from '../../units/throw-expected.js'
import type { Quantity, UnitSystem } from '../../units/types.js'
import { exactSize, ofSize, sizeOf, tableFor } from '../measures.js'
import { inOwnUnit, isNear, kitchenParts } from './kitchen-parts.js'

/**
 * An amount that a cook can measure.
 * @example
 * const { text }: KitchenAmount = kitchenAmount({ value: 3, unit: 'teaspoonUS' }) // '1 tbsp'
 */
export interface KitchenAmount {
  /** Starts with "about" where `about` is true. */
  readonly text: string
  /** Whether it is more than 2% from the true amount. */
  readonly about: boolean
  /** The measures in the text, to be added up. For a range, those of its lower end. */
  readonly parts: readonly Quantity[]
}

/**
 * How to write a kitchen amount.
 * @example
 * kitchenAmount({ value: 1, unit: 'cupUS' }, { system: 'metric' }).text // '240 mL'
 */
export interface KitchenOptions extends LanguageOptions {
  /** The amount's own system, if left out. */
  readonly system?: UnitSystem
  /** The other end of a range. */
  readonly upTo?: Quantity | null
  /** Replaces the word "about". */
  readonly aboutLabel?: string
}

const GLYPHS = /* @__PURE__ */ new Map([
  [1 / 8, '⅛'],
  [1 / 4, '¼'],
  [1 / 3, '⅓'],
  [1 / 2, '½'],
  [2 / 3, '⅔'],
  [3 / 4, '¾'],
])
const IN_DECIMALS = /gram$|litre$/
const SPELT_OUT = /^(pint|quart)/

function writeNumber({ value, unit }: Quantity, locale: Locale): string {
  if (IN_DECIMALS.test(unit) || Number.isInteger(value)) return writeDecimal(value, 0, locale)
  const whole = Math.floor(value)
  const glyph = [...GLYPHS].find(([fraction]) => Math.abs(whole + fraction - value) < 1e-9)?.[1]
  // A fraction with no glyph is smaller than any measuring spoon, and always has the form 1/n.
  return localDigits(glyph ? `${whole || ''}${glyph}` : `1/${Math.round(1 / value)}`, locale)
}

function writePart(part: Quantity, locale: Locale): string {
  const table = tableFor(part.unit)
  const label =
    table && labelOf(table, table.unit(part.unit), locale, Math.max(1, part.value), SPELT_OUT.test(part.unit))
  return writeNumber(part, locale) + (label ? ` ${label}` : '')
}

const writeParts = (parts: readonly Quantity[], locale: Locale): string =>
  parts.map((part) => writePart(part, locale)).join(parts[0]!.unit === 'pound' ? ' ' : ' + ')

function writeRange(low: readonly Quantity[], high: readonly Quantity[], locale: Locale): string {
  const [from, to] = [writeParts(low, locale), writeParts(high, locale)]
  if (from === to) return from
  const sharesUnit = low.length === 1 && high.length === 1 && low[0]!.unit === high[0]!.unit
  return sharesUnit ? `${writeNumber(low[0]!, locale)}–${to}` : `${from} – ${to}`
}

interface Rounding extends Pick<KitchenOptions, 'system' | 'upTo'> {
  /** Keeps the author's number, so that 227 g is not rounded to 230 g. */
  readonly keepsFigure?: boolean
  readonly keepsUnit?: boolean
  readonly keepsGrams?: boolean
}

function measured(
  quantity: Quantity,
  { system, keepsFigure, keepsUnit, keepsGrams }: Rounding,
): { parts: Quantity[]; isRough: boolean } {
  if (sizeOf(quantity) < 0) throwExpected('an amount that is not negative', quantity)
  if (quantity.value === 0) return { parts: [quantity], isRough: false }
  if (keepsGrams && quantity.value >= 50)
    return { parts: [{ ...quantity, value: Math.round(quantity.value) }], isRough: false }
  const parts = keepsUnit ? [inOwnUnit(quantity)] : kitchenParts(quantity, system, keepsFigure)
  return { parts, isRough: !isNear(parts, quantity) }
}

/** A kitchen amount whose text does not say "about". */
export function plainKitchenAmount(quantity: Quantity, rounding: Rounding, locale: Locale): KitchenAmount {
  let low = measured(quantity, rounding)
  let high = rounding.upTo ? measured(rounding.upTo, rounding) : low
  const units = new Set([...low.parts, ...high.parts].map(({ unit }) => unit))
  if (rounding.upTo && units.size > 1) {
    // A range uses one unit: the author's unit if either end has it, or else the unit of the lower end.
    const unit = units.has(quantity.unit) ? quantity.unit : low.parts[0]!.unit
    const inUnit = (end: Quantity): typeof low => measured(ofSize(exactSize(end), unit), { keepsUnit: true })
    ;[low, high] = [inUnit(quantity), inUnit(rounding.upTo)]
  }
  return {
    text: writeRange(low.parts, high.parts, locale),
    about: low.isRough || high.isRough,
    parts: low.parts,
  }
}

/**
 * Writes a mass, volume or count in the fractions of real spoons and cups, or in round metric numbers.
 * @example
 * kitchenAmount({ value: 48, unit: 'teaspoonUS' }).text // '1 cup'
 */
export function kitchenAmount(quantity: Quantity, options: KitchenOptions = {}): KitchenAmount {
  const locale = localeOf(options)
  const amount = plainKitchenAmount(quantity, options, locale)
  return amount.about
    ? { ...amount, text: `${options.aboutLabel ?? locale.sentences?.about ?? 'about'} ${amount.text}` }
    : amount
}
