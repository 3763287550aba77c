import type { Locale } from '../../text/locale.js'
import { matchAt } from '../../text/number-patterns.js'
import { readNumber } from '../../text/read-number.js'
import { writeDecimal } from '../../text/write-number.js'
import { localePattern } from '../reading/words.js'
import type { DisplaySettings } from '../scaling/write-amount.js'
import { after, before } from './sentence.js'
import type { Finding } from './types.js'

/** Examples: `9`, `22.5`, `1/4`, `8 1/2` */
const NUMBER = String.raw`(?:\d{1,3}[ -] ?)?\d{1,2}\/\d{1,2}(?:th)?|\d{1,3}(?:[.,]\d{1,2})?`
/** `in` counts only where it cannot be the preposition. Examples: `inch`, `"`, `9in`, `9 in round` */
const INCHES = String.raw`inch(?:es)?(?!\p{L})|(?<=[\d-])in(?!\p{L})|in(?=\.| ?[x×)/]| (?:round|square|cake|pan|tin|loaf|baking|pie|springform|skillet))|"|''`
/** A unit of length, which an `x` may follow. It captures inches or centimetres. Examples: `-inch`, ` cm` */
const UNIT = String.raw`[- ]{0,2}(?:(${INCHES})|(cm|centimet\p{L}+)|mm|millimet\p{L}+|f(?:oo|ee)t)(?!(?<!x)\p{L}(?<!x))`
/** What separates two sides, or the ends of a range. Examples: ` x `, `- by `, ` to ` */
const BETWEEN = String.raw`-? ?(?:[x×]|by|to|or|and|-)-? ?`
/** Examples: `9-inch`, `13- by 9-inch`, `8" x 8"`, `20 x 30cm` */
const LENGTHS = /* @__PURE__ */ new RegExp(
  String.raw`(?:(?:${NUMBER})(?:[- ]{0,2}(?:${INCHES}|cm))?${BETWEEN}){0,3}(?:${NUMBER})${UNIT}`,
  'iuy',
)
const EVERY_NUMBER = /* @__PURE__ */ new RegExp(NUMBER, 'g')
/** Example: `9x13` */
const BARE_SIDES = /\d{1,2} ?[x×*] ?\d{1,2}(?![\d.,/]| ?(?:g|ml|oz)\b)/iy
/** Examples: `2-quart`, `3 1/2- to 4-quart`, `12-cup` */
const CAPACITY = /* @__PURE__ */ new RegExp(
  String.raw`(?:(?:${NUMBER})${BETWEEN})?(?:${NUMBER})[- ]{0,2}(?:(quarts?|qt\.?)|(lit(?:re|er)s?|l)|cups?|c|pints?|gallons?|lb|pound|oz|ounce|ml|g|kg|holes?|tb?sp|t\w+spoon)(?!\p{L})`,
  'iuy',
)
const VESSELS =
  'pans?|tins?|dish(?:es)?|skillets?|sheets?|trays?|plates?|mou?lds?|springforms?|ramekins?|casseroles?|saucepans?|(?:stock)?pots?|woks?|bowls?|cookers?|pitchers?|dutch oven|measur(?:e|ing cup)|scoop|ladle'
/** A vessel within a few words, none of which ends the phrase. */
const VESSEL_NEXT = /* @__PURE__ */ localePattern(
  ({ cookware }) =>
    String.raw`^\)?(?: ?\([^()]{0,30}\))?(?:,? (?!(?:of|in|into|on|onto|to|from|and|with|over|up|apart|above|the|an?|per)\b)[\p{L}-]+){0,4}?[ -](?:(?:${VESSELS})\b|${cookware})`,
)
const VESSEL_BEFORE = /* @__PURE__ */ localePattern(
  ({ cookware }) => String.raw`(?:\b(?:${VESSELS})|${cookware}),? \(?(?:about |approx\.? |Ø ?)?$`,
)
const METRIC_NEAR = /\d ?-?(?:cm|centimet|lit(?:re|er)|l\b)/i
const CUSTOMARY_NEAR = /\d ?-?(?:in\b|inch|"|quart|qt)/i
/** How far away the same size may stand in the other system. */
const NEAR = 24
const CENTIMETRES_IN_INCH = 2.54
const LITRES_IN_QUART = 0.946

const inHalves = (value: number): string => {
  const halves = Math.max(1, Math.round(value * 2))
  return `${Math.floor(halves / 2) || ''}${halves % 2 ? '½' : ''}`
}

function converted(
  written: string,
  convert: (value: number) => string,
  unit: string,
  locale: Locale,
): string {
  const numbers = written.match(EVERY_NUMBER)!.map((number) => readNumber(number, 0, locale))
  const between = /[x×]|by/i.test(written) ? ' × ' : /\bor\b/.test(written) ? ' or ' : '–'
  return `${numbers.map((number) => (number.ok ? convert(number.value) : '')).join(between)} ${unit}`
}

/** Reads a size in a step. Sizes never scale, but a tin's dimensions and a pot's capacity are converted. */
export function sizeAt(
  text: string,
  start: number,
  { system, locale }: DisplaySettings,
): Finding | undefined {
  const lengths = matchAt(LENGTHS, text, start)
  const found = lengths ?? matchAt(CAPACITY, text, start) ?? matchAt(BARE_SIDES, text, start)
  if (!found) return
  const [written, isCustomary, isMetric] = found
  const end = start + written.length
  const [lead, rest] = [before(text, start), after(text, end)]
  // A vessel named earlier counts only for lengths. In `pan (2 cups)`, the cups may be the contents.
  const isVessel = VESSEL_NEXT(locale).test(rest) || (!!lengths && VESSEL_BEFORE(locale).test(lead))
  if (!isVessel) return lengths ? { type: 'text', end } : undefined
  // The 3 of `3 x 20cm tins` counts them.
  const [count] = (lengths && /^[1-4] ?[x×] ?(?=[^x×]*$)/.exec(written)) || []
  if (count && /s\b/.test(VESSEL_NEXT(locale).exec(rest)?.[0].slice(-1) ?? ''))
    return { type: 'text', end: start + count.length }

  const near = lead.slice(-NEAR) + ' ' + rest.slice(0, NEAR)
  if (system === 'metric' && isCustomary && !METRIC_NEAR.test(near)) {
    const toMetric = (value: number): string =>
      writeDecimal(
        lengths ? Math.round(value * CENTIMETRES_IN_INCH) : Math.round(value * LITRES_IN_QUART * 10) / 10,
        0,
        locale,
      )
    return { type: 'size', end, text: converted(written, toMetric, lengths ? 'cm' : 'L', locale) }
  }
  if (system === 'us' && isMetric && !CUSTOMARY_NEAR.test(near)) {
    const toCustomary = (value: number): string =>
      inHalves(value / (lengths ? CENTIMETRES_IN_INCH : LITRES_IN_QUART))
    return { type: 'size', end, text: converted(written, toCustomary, lengths ? 'inch' : 'quart', locale) }
  }
  return { type: 'size', end }
}
