import { labelOf } from '../text/label.js'
import { localeFor, type Locale } from '../text/locale.js'
import { localDigits, writeDecimal } from '../text/write-number.js'
import { mistake } from '../units/mistake.js'
import type { Quantity, UnitSystem } from '../units/types.js'
import { isNear, kitchenParts } from './kitchen-parts.js'
import { sizeOf, tableFor } from './measures.js'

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
export interface KitchenOptions {
  /** The amount's own system, if left out. */
  readonly system?: UnitSystem
  readonly locale?: string
  /** The other end of a range. */
  readonly upTo?: Quantity | null
  /** Replaces the word "about". */
  readonly aboutLabel?: string
}

const GLYPHS = /* @__PURE__ */ new Map([
  [3, '⅛'],
  [6, '¼'],
  [8, '⅓'],
  [12, '½'],
  [16, '⅔'],
  [18, '¾'],
])

function writeNumber({ value, unit }: Quantity, locale: Locale): string {
  if (/gram$|litre$/.test(unit) || Number.isInteger(value)) return writeDecimal(value, 0, locale)
  const whole = Math.floor(value)
  const inTwentyFourths = +((value - whole) * 24).toFixed(6)
  return localDigits(`${whole || ''}${GLYPHS.get(inTwentyFourths) ?? `1/${Math.round(1 / value)}`}`, locale)
}

function writePart(part: Quantity, locale: Locale): string {
  const table = tableFor(part.unit)
  const label =
    table &&
    labelOf(table, table.unit(part.unit), locale, Math.max(1, part.value), /^(pint|quart)/.test(part.unit))
  return writeNumber(part, locale) + (label ? ` ${label}` : '')
}

/** A kitchen amount whose text does not say "about". */
export function plainKitchenAmount(
  quantity: Quantity,
  { system, upTo, ...options }: KitchenOptions,
): KitchenAmount {
  const locale = localeFor(options.locale)
  const ends = upTo ? [quantity, upTo] : [quantity]
  const [low, high] = ends.map((end) =>
    sizeOf(end) < 0
      ? mistake('an amount that is not negative', end)
      : end.value
        ? kitchenParts(end, system)
        : [end],
  )
  const write = (parts: readonly Quantity[]): string =>
    parts.map((part) => writePart(part, locale)).join(parts[0]!.unit === 'pound' ? ' ' : ' + ')
  const sharesUnit = high && !low![1] && !high[1] && low![0]!.unit === high[0]!.unit
  return {
    text:
      !high || write(high) === write(low!)
        ? write(low!)
        : sharesUnit
          ? `${writeNumber(low![0]!, locale)}–${write(high)}`
          : `${write(low!)} – ${write(high)}`,
    about: ends.some((end, index) => end.value && !isNear(index ? high! : low!, end)),
    parts: low!,
  }
}

/**
 * Writes a mass, volume or count in the fractions of real spoons and cups, or in round metric numbers.
 * @example
 * kitchenAmount({ value: 48, unit: 'teaspoonUS' }).text // '1 cup'
 */
export function kitchenAmount(quantity: Quantity, options: KitchenOptions = {}): KitchenAmount {
  const amount = plainKitchenAmount(quantity, options)
  return amount.about ? { ...amount, text: `${options.aboutLabel ?? 'about'} ${amount.text}` } : amount
}
