import { Time } from '../../kinds/time.js'
import { unitForSpelling } from '../../text/choose-unit.js'
import type { Locale } from '../../text/locale.js'
import { normalise } from '../../text/normalise.js'
import { matchAt } from '../../text/number-patterns.js'
import { tableOf } from '../../units/kind.js'
import { decodeEntities } from '../reading/entities.js'
import { skip } from '../reading/read-count.js'
import { NUMBER_RUN } from '../reading/sizes.js'
import { localePattern } from '../reading/words.js'
import { isUnscaled, type DisplaySettings } from '../scaling/write-amount.js'
import { amountAt, type IngredientList } from './amounts.js'
import { mentionAt } from './listed.js'
import { after, before } from './sentence.js'
import { sizeAt } from './sizes.js'
import { temperatureAt } from './temperatures.js'
import type { Finding, Instruction, InstructionPart } from './types.js'

/** A number in words, or the article of `a cup of`. */
const ENGLISH_NUMBER = String.raw`(?:one|two|three|four|five|six|seven|eight|nine|ten|twelve|half)\b|a(?= (?:cup|t\w+spoon|tb?sp|pound|quart|pint|stick)\b)`
/** Amounts with no number. Examples: `both`, the `cup` of `the remaining cup of flour` */
const UNNUMBERED = String.raw`both\b|(?<=(?:remaining|last|other|another|additional) )(?:cup|t\w+spoon|tb?sp|pound|quart|pint|stick)\b`
const UNNUMBERED_HERE = /* @__PURE__ */ new RegExp(UNNUMBERED, 'iy')
const NUMBER_START = /* @__PURE__ */ localePattern(
  ({ one, half, numbers }) =>
    String.raw`(?<![\p{Lu}\p{Ll}\d#$]|\d[.,/])(?:(?<=[ (])-(?=\d+ ?°)|\.?\d|${ENGLISH_NUMBER}|${UNNUMBERED}|${one}|${half}|${numbers})`,
  'g',
)
const NUMBER_WORD = /* @__PURE__ */ localePattern(({ numbers }) => numbers, 'y')
/** The rest of a number or a range, and the word after it. Examples: `1 1/2 to 2 more hours`, `20-second`, `6hr` */
const TIME =
  /(?:[\d.,/: ]{1,12}|\p{L}+ )(?:(?:-|to|or|and|à|a|bis) ?[\d.,/ ]{1,12})?-? ?(?:(?:more|additional|extra|full|further|an) )?(\p{L}[\p{L}\p{M}]*)/uy
/** Examples: `1.`, `2) `, and `3 Cook` */
const STEP_NUMBER = /^\W*\d{1,2}(?:[.):](?!\d)|$| (?:- )?(?=\p{Lu}\p{Ll}))/u
/** Words before a number that is a label and not an amount. Examples: `step`, `page`, `speed` */
const NUMBERING =
  /\b(?:steps?|stage|(?:foot)?notes?|instruction|tip|page|photo|image|illustration|no\.|mark|gas|speed|level|setting|position|number|day|thermostat|th\.?|stufe|schritt|étape|paso)[:.]? ?#?$/iu
/** Examples: `80%`, `2nd`, `3 times` */
const NO_AMOUNT_NEXT = / ?%|(?:st|nd|rd|th)\b| (?:more )?times\b| ?(?:W|watts)\b|[- ]spice/y
/** After a length, these make it the size of a cut. */
const NO_MEASURE_NEXT = /^[- ](?:thick|wide|long|deep|apart|cubes|pieces|chunks|slices|strips)\b/i
/** The most characters that are examined to classify one number. */
const WINDOW = 400

const times = /* @__PURE__ */ tableOf(Time)

function timeAt(text: string, start: number, locale: Locale): Finding | undefined {
  const [written, word] = matchAt(TIME, text, start) ?? []
  // A lone letter may be a spoon or a gram, in one language or another.
  const isTime =
    word && (word.length > 1 || word === 'h' || !/[a-z]/i.test(word)) && unitForSpelling(times, word, locale)
  return isTime ? { type: 'text', end: start + written!.length } : undefined
}

/** Classifies the number at `start`. Each reader in turn accepts only clear matches. */
function findingAt(
  text: string,
  start: number,
  isFirst: boolean,
  ingredientList: IngredientList,
  display: DisplaySettings,
): Finding {
  const numberEnd = Math.max(start + 1, skip(NUMBER_RUN, text, start))
  const isStepNumber = isFirst && (STEP_NUMBER.exec(text)?.[0].length ?? 0) > start
  const isNumbering =
    isStepNumber && !/^ (?:T|Tbsp|Tsp|Tablespoon|Teaspoon|Cup)s?\b/.test(text.slice(numberEnd))
  if (isNumbering || NUMBERING.test(before(text, start)) || matchAt(NO_AMOUNT_NEXT, text, numberEnd))
    return { type: 'text', end: numberEnd }
  const markedBeforeFood = (end: number): Finding => ({
    type: mentionAt(after(text, end), ingredientList.foods) ? 'asWritten' : 'text',
    end,
  })
  const timeOrHeat = temperatureAt(text, start, display) ?? timeAt(text, start, display.locale)
  if (timeOrHeat) return timeOrHeat
  const wordEnd = Math.max(skip(NUMBER_WORD(display.locale), text, start), skip(UNNUMBERED_HERE, text, start))
  if (wordEnd > start) return markedBeforeFood(wordEnd)
  const size = sizeAt(text, start, display)
  // Ginger and cinnamon are measured by length.
  if (size?.type === 'text' && !NO_MEASURE_NEXT.test(after(text, size.end))) return markedBeforeFood(size.end)
  return (
    size ??
    amountAt(text, start, ingredientList, display) ?? {
      type: /\d/.test(text.slice(start, numberEnd)) ? 'asWritten' : 'text',
      end: numberEnd,
    }
  )
}

function partsOf(step: string, ingredientList: IngredientList, display: DisplaySettings): InstructionPart[] {
  const { text, originOf } = normalise(step, display.locale.decimal)
  const parts: InstructionPart[] = []
  let [read, kept] = [0, 0]
  for (const { index } of text.matchAll(NUMBER_START(display.locale))) {
    if (index < read) continue
    const offset = Math.max(0, index - WINDOW)
    const found = findingAt(
      text.slice(offset, index + WINDOW),
      index - offset,
      offset === 0,
      ingredientList,
      display,
    )
    read = offset + found.end
    // In an unscaled recipe, only temperatures are marked `asWritten`.
    const isMarked =
      found.type === 'asWritten' && (!isUnscaled(display) || /°|deg/i.test(text.slice(index, read)))
    if (found.type === 'text' || (found.type === 'asWritten' && !isMarked)) continue
    const [start, end] = [originOf(index), originOf(read)]
    parts.push(
      { type: 'text', text: step.slice(kept, start) },
      { type: found.type, text: found.text ?? step.slice(start, end) },
    )
    kept = end
  }
  return [...parts, { type: 'text' as const, text: step.slice(kept) }].filter((part) => part.text)
}

export function scaleInstruction(
  step: string,
  ingredientList: IngredientList,
  display: DisplaySettings,
): Instruction {
  const isAsWritten = isUnscaled(display) && !display.system && !display.measure
  const parts = partsOf(isAsWritten ? step : decodeEntities(step), ingredientList, display)
  return {
    text: parts.map(({ text }) => text).join(''),
    parts,
    asWritten: parts.flatMap(({ type, text }) => (type === 'asWritten' ? text : [])),
  }
}
