import { layersOf } from '../../languages/define-language.js'
import { formIndexer, inEveryForm, inForm, withoutNumber } from '../../languages/patterns.js'
import type { Locale } from '../../text/locale.js'
import { COUNT, hasOwnLanguage, scaled, type AmountRange } from '../measures.js'
import { inWords } from '../reading/words.js'
import { plainKitchenAmount } from '../writing/kitchen-format.js'
import { scaledRange, writeAmount, type Showing, type WrittenAmount } from './write-amount.js'

/** Measures that a line in another language keeps, whatever the amount grows to. */
const KEPT = /spoon|^cup|^(deci|centi)litre/
/** An amount's numbers, with the unit before or after them. Examples: `2 bis 3 EL`, `大さじ1と1/2` */
const UNIT_AND_NUMBERS = /^(\p{L}*\s?)\p{N}(?:.*\p{N})?(\s*)(.*)$/su
/** Example: `1 EL + 1 TL` */
const SUM = /\p{N}.*\p{L}\p{L}.*\p{N}.*\p{L}/u

/** The unit as the author wrote it, or where that is one of a pack's names, the form of it that the count takes. */
function unitWords(written: string, count: number, locale: Locale): string {
  const names = layersOf(locale).flatMap((layer) => Object.values(layer.names?.volume ?? {}))
  const [patterns] = names.find(([long]) => inEveryForm(long).map(withoutNumber).includes(written)) ?? []
  return patterns ? withoutNumber(inForm(patterns, formIndexer(locale)(Math.max(1, count)))) : written
}

const NUMBER_WORDS = /* @__PURE__ */ inWords(
  ({ andAHalf, of }) => String.raw` ?${andAHalf}|(?<=\p{N}) ${of}`,
  'g',
)
const HALF = /* @__PURE__ */ inWords(({ half }) => `^${half}`)

/** An amount without the words that belong to its number: `1 cucchiaio e mezzo`, `1/4 de xícara`, `meia xícara`. */
const plainFigures = (written: string, locale: Locale): string =>
  written.replace(NUMBER_WORDS(locale), '').replace(HALF(locale), '½')

/** Scales `2 EL` or `大さじ2` in the words that it has. `undefined` where the usual way of writing serves. */
function inOwnWords(range: AmountRange, written: string, showing: Showing): WrittenAmount | undefined {
  const { amount, upTo } = range
  const [, before, space, after] = UNIT_AND_NUMBERS.exec(plainFigures(written, showing.locale)) ?? []
  const isOneUnit = (upTo?.unit ?? amount.unit) === amount.unit && (!!upTo || !SUM.test(written))
  if (after === undefined || !isOneUnit || !KEPT.test(amount.unit)) return
  const [low, high] = [amount, upTo].map(
    (end) => end && { value: scaled(end, showing.scale).value, unit: COUNT },
  )
  const { text, about, parts } = plainKitchenAmount(low!, { upTo: high, keepsFigure: true }, showing.locale)
  const count = high?.value ?? parts[0]!.value
  return {
    text: before + text + space + unitWords(after, count, showing.locale),
    about,
    count,
    converted: false,
    exact: scaledRange(range, showing.scale),
  }
}

/** In the author's own words, unless the reader has asked for other measures. */
export function writeAsAuthor(
  range: AmountRange,
  written: string,
  name: string,
  showing: Showing,
  isAuthors?: boolean,
): WrittenAmount {
  const usual = writeAmount(range, name, showing, isAuthors)
  const isAsked = usual.converted && !!(showing.system ?? showing.measure)
  return (!isAsked && hasOwnLanguage(showing.locale) && inOwnWords(range, written, showing)) || usual
}
