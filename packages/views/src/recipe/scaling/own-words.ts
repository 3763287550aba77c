import { layersOf } from '../../languages/define-language.js'
import { formIndexer, inEveryForm, inForm, withoutNumber } from '../../languages/patterns.js'
import type { Locale } from '../../text/locale.js'
import { COUNT, hasOwnLanguage, scaled, type AmountRange } from '../measures.js'
import { localePattern } from '../reading/words.js'
import { plainKitchenAmount } from '../writing/kitchen-format.js'
import { scaledRange, writeAmount, type DisplaySettings, type WrittenAmount } from './write-amount.js'

/** Units that a line in a language other than English keeps, however large the amount becomes. */
const KEPT = /spoon|^cup|^(deci|centi)litre/
/** An amount's numbers, with the unit before or after them. Examples: `2 bis 3 EL`, `大さじ1と1/2` */
const UNIT_AND_NUMBERS = /^(\p{L}*\s?)\p{N}(?:.*\p{N})?(\s*)(.*)$/su
/** Example: `1 EL + 1 TL` */
const SUM = /\p{N}.*\p{L}\p{L}.*\p{N}.*\p{L}/u

/** The unit as the author wrote it. If it is a name from a language pack, it is inflected for `count`. */
function unitWords(written: string, count: number, locale: Locale): string {
  const names = layersOf(locale).flatMap((layer) => Object.values(layer.names?.volume ?? {}))
  const [patterns] = names.find(([long]) => inEveryForm(long).map(withoutNumber).includes(written)) ?? []
  return patterns ? withoutNumber(inForm(patterns, formIndexer(locale)(Math.max(1, count)))) : written
}

const NUMBER_WORDS = /* @__PURE__ */ localePattern(
  ({ andAHalf, of }) => String.raw` ?${andAHalf}|(?<=\p{N}) ${of}`,
  'g',
)
const HALF = /* @__PURE__ */ localePattern(({ half }) => `^${half}`)

/**
 * Removes the words that belong to an amount's number. Examples: `1 cucchiaio e mezzo`, `1/4 de xícara`, `meia xícara`
 */
const withoutNumberWords = (written: string, locale: Locale): string =>
  written.replace(NUMBER_WORDS(locale), '').replace(HALF(locale), '½')

/** Scales `2 EL` or `大さじ2` and keeps the author's unit word. Returns `undefined` if `writeAmount` should be used. */
function inOwnWords(
  range: AmountRange,
  written: string,
  display: DisplaySettings,
): WrittenAmount | undefined {
  const { amount, upTo } = range
  const [, before, space, after] = UNIT_AND_NUMBERS.exec(withoutNumberWords(written, display.locale)) ?? []
  const isOneUnit = (upTo?.unit ?? amount.unit) === amount.unit && (!!upTo || !SUM.test(written))
  if (after === undefined || !isOneUnit || !KEPT.test(amount.unit)) return
  const [low, high] = [amount, upTo].map(
    (end) => end && { value: scaled(end, display.scale).value, unit: COUNT },
  )
  const { text, about, parts } = plainKitchenAmount(low!, { upTo: high, keepsFigure: true }, display.locale)
  const count = high?.value ?? parts[0]!.value
  return {
    text: before + text + space + unitWords(after, count, display.locale),
    about,
    count,
    converted: false,
    exact: scaledRange(range, display.scale),
  }
}

/** Writes a scaled amount with the author's unit word, unless the user's system or measure converts it. */
export function writeAsAuthor(
  range: AmountRange,
  written: string,
  name: string,
  display: DisplaySettings,
  isAuthors?: boolean,
): WrittenAmount {
  const usual = writeAmount(range, name, display, isAuthors)
  const isAsked = usual.converted && !!(display.system ?? display.measure)
  return (!isAsked && hasOwnLanguage(display.locale) && inOwnWords(range, written, display)) || usual
}
