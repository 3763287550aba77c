import { matchAt } from '../../text/number-patterns.js'
import { divide, toRatio } from '../../units/ratio.js'
import { COUNT, exactSize, hasOwnLanguage, sameKind, scaled, sizeOf, type AmountRange } from '../measures.js'
import type { StatedAmount } from '../reading/stated-amounts.js'
import { leadingAmount } from '../reading/leading-amount.js'
import { readPhrase } from '../reading/name-amounts.js'
import type { AmountMatch } from '../reading/read-amount.js'
import type { LineReading } from '../reading/read-line.js'
import { restatement } from '../reading/restatement.js'
import { CONTAINER_NEXT } from '../reading/sizes.js'
import { localePattern } from '../reading/words.js'
import { pickStatedAmount } from '../scaling/pick-amount.js'
import { inflectNoun } from '../scaling/nouns.js'
import { writeAsAuthor } from '../scaling/own-words.js'
import { scaleRepeats } from '../scaling/scale-line.js'
import { isUnscaled, type DisplaySettings } from '../scaling/write-amount.js'
import { mentionAt, mentionBefore, type FoodIndex, type Mention } from './listed.js'
import { after, before } from './sentence.js'
import type { Finding } from './types.js'

/** The parsed ingredient list that a step's amounts are matched against. */
export interface IngredientList {
  readonly readings: readonly LineReading[]
  readonly foods: FoodIndex
  readonly scales: (line: number) => boolean
}

const EACH = /* @__PURE__ */ localePattern(
  ({ each }) => String.raw`${each}|\b(?:every|at a time|increments?)\b`,
)
/**
 * Uses of "each" that do not make an amount per portion. Examples: `after each addition`, `on each side`, `per side`
 */
const HARMLESS_EACH =
  /\b(?:each|every|per) (?:addition|side|time|other|few|\d+|minute|hour|so often|now|package)/gi
/** Uses of "each" that refer to an earlier amount. Examples: `1 tsp each`, `one at a time` */
const FINISHED_EACH = /\b(?:(?:tb?sp|t\w+spoons?|cups?)\.? each|at a time)\b/gi
const THEN = /\bthen\b/i
/** Example: `¼ tsp each salt and pepper` */
const EACH_OF_SEVERAL =
  /^ each (?=\p{L})(?!(?:in|into|on|onto|to|over|and|at|for)\b)(?=[^.]*(?:,| and | & ))/iu
/** Verbs for making one portion. A portion's size does not change with the size of the batch. */
const PORTIONING =
  /\b(?:scoop|spoon|ladle|drop|pipe|dollop|repeat|roll|shape|form|fill|stuff|per)(?:s|ing)?\b(?! (?:off|out and))/i
/** One of several things that are made in turn. Examples: `onto a tortilla`, `in the centre of one wrapper` */
const ONE_OF_MANY =
  /\b(?:(?:on|onto|in|into|to|over|of|lay|take|place|hold|flatten) (?:an?|one|1|the first) (?:\w+ )?(?:tortilla|wrapper|slice|round|piece|half|layer|cookie|bun|roll|leaf|sheet|glass|crepe|pancake|square|circle|disc|ball|portion)|(?:in|to|into|down) the (?:cent(?:er|re)|middle))\b/i
/** Whatever comes before this in a step is for one piece or one batch. */
const REPEATED = /\brepeat\b/i
/** Whatever comes after this in a step may be for one plate. Example: `on each of 4 plates` */
const PLATING = /\beach (?:of (?:the )?\w+ )?(?:\w+ )?(?:plates?|bowls?|glass(?:es)?)\b/i
const WHOLE_BEFORE = /\b(?:remaining|last|other|rest of the) $/i
/** These count what is made, or how a thing is cut. */
const MADE_BEFORE =
  /\b(?:into|in|between|among|amongst|makes?|serves?|have|get|yields?) (?:about |around |the )?$/i
const HEDGED = /(?:about|approx\w*\.?|around|roughly|~)\s*$/i
/** An amount in a step may exceed the listed amount by this factor, to allow for rounding. */
const MOST_OVER = 1.1

const statedAmountsOf = ({ lines }: Mention, { readings }: IngredientList): StatedAmount[] =>
  lines.flatMap((line) => readings[line]!.statedAmounts)

/**
 * Whether the ingredient list has this much of the food. If not, the step means something else, such as water for
 * boiling.
 */
function isWithinList(
  { amount }: AmountMatch,
  rest: string,
  mention: Mention,
  ingredientList: IngredientList,
): boolean {
  const listed = mention.lines.map((line) => {
    const { statedAmounts } = ingredientList.readings[line]!
    const same = statedAmounts.find((stated) => sameKind(stated.amount, amount))
    return (
      same &&
      [same, ...same.added]
        .filter((each) => sameKind(each.amount, amount))
        .reduce((sum, each) => sum + sizeOf(each.upTo ?? each.amount), 0)
    )
  })
  // The list uses another kind of measure. Accept any food but water: if the list weighs its water, a cup of water in a
  // step is probably for something else.
  if (listed.includes(undefined)) return !/^ (?:of )?(?:(?!the)\w+ )?water\b/i.test(rest)
  return sizeOf(amount) <= MOST_OVER * listed.reduce((sum: number, size) => sum + size!, 0)
}

/** A count scales only if it is a line's whole amount or its remainder. `1 tortilla` may be any one of eight. */
function isWholeCount(
  { amount }: AmountMatch,
  lead: string,
  mention: Mention,
  ingredientList: IngredientList,
): boolean {
  if (MADE_BEFORE.test(lead)) return false
  const counts = statedAmountsOf(mention, ingredientList).flatMap((stated) => [
    stated,
    ...stated.added,
    ...stated.name.amounts.filter(({ role }) => role === 'total'),
  ])
  return counts.some(
    (each) =>
      each.amount.unit === COUNT &&
      (each.amount.value === amount.value || (WHOLE_BEFORE.test(lead) && each.amount.value > amount.value)),
  )
}

/** Converts part of a line's amount as the line is converted: half of `1 cup (125 g)` uses the author's grams. */
function asLineShows(
  own: AmountRange,
  { statedAmounts, hasBareOunces }: LineReading,
  display: DisplaySettings,
): AmountRange {
  const [main] = statedAmounts
  if (main && hasBareOunces && own.amount.unit === 'ounce') {
    const [amount, upTo] = [own.amount, own.upTo].map((end) => end && { ...end, unit: main.amount.unit })
    return { amount: amount!, upTo: upTo ?? null, hasBareOunces }
  }
  const base = statedAmounts.find(({ amount }) => amount.unit === own.amount.unit)
  const shown = base && pickStatedAmount(statedAmounts, display)
  if (!shown || shown === base || !(display.system ?? display.measure) || shown.amount.unit === COUNT)
    return own
  const [amount, upTo] = [own.amount, own.upTo].map(
    (end) => end && scaled(shown.amount, divide(exactSize(end), exactSize(base.amount))),
  )
  return { amount: amount!, upTo: upTo ?? null }
}

function rewrite(
  text: string,
  start: number,
  found: AmountMatch,
  end: number,
  mention: Mention,
  ingredientList: IngredientList,
  given: DisplaySettings,
): Finding {
  const [line] = mention.lines as [number]
  const reading = ingredientList.readings[line]!
  const scales = reading.statedAmounts.length === 0 || mention.lines.some(ingredientList.scales)
  const display = scales ? given : { ...given, scale: toRatio() }
  const repeats = readPhrase(text.slice(found.end, end), found.amount, display.locale, 'total')
  const others = repeats.amounts.filter(({ role, amount }) => role === 'total' && amount.unit !== COUNT)
  const isCount = found.amount.unit === COUNT
  const chosen = pickStatedAmount<AmountRange>([found, ...others], display)
  const range =
    isCount || others.length > 0 || mention.lines.length > 1 ? chosen : asLineShows(found, reading, display)
  const isOwn = range.amount.unit === found.amount.unit || !!range.hasBareOunces
  const name = reading.statedAmounts[0]?.name.text ?? reading.ingredient.name
  const written = writeAsAuthor(
    range,
    isOwn ? text.slice(start, found.end) : '',
    name,
    display,
    isUnscaled(display) && (isOwn || range === chosen),
  )
  if (isUnscaled(display) && isOwn && !written.converted) return { type: 'amount', end }

  const about = written.about && !HEDGED.test(before(text, start)) ? `${display.aboutLabel} ` : ''
  const qualifier = isOwn && found.qualifier ? ` (${found.qualifier})` : ''
  // The full stop of `add 1 tbsp.` ends the sentence too.
  const stop =
    text[end - 1] === '.' &&
    /^(?:$| \p{Lu})/u.test(text.slice(end, end + 2)) &&
    end === found.end &&
    mention.length === 0
      ? '.'
      : ''
  const amount =
    about +
    written.text +
    qualifier +
    (isOwn && !written.converted ? scaleRepeats(repeats, display) : '') +
    stop
  if (!isCount || display.locale.languageCode !== 'en') return { type: 'amount', end, text: amount }
  return {
    type: 'amount',
    end: end + mention.length,
    text: amount + inflectNoun(text.slice(end, end + mention.length), written.count),
  }
}

/**
 * Reads an amount in a step. An amount of a listed ingredient is scaled and converted, an amount per portion is left
 * alone, and any other is marked `asWritten`.
 */
export function amountAt(
  text: string,
  start: number,
  ingredientList: IngredientList,
  display: DisplaySettings,
): Finding | undefined {
  const { locale } = display
  const found = leadingAmount(text, start, locale)
  if (!found || found.end === start) return
  const { end } = restatement(text, found, locale)
  const [lead, rest] = [before(text, start), after(text, end)]
  const isCount = found.amount.unit === COUNT
  const isWord = !/\d/.test(text[start]!)
  // Examples: `1/3 of the glaze`, `half the onion`
  if (isCount && found.amount.value < 1 && /^ (?:of|the)\b/.test(rest)) return { type: 'text', end }

  const mention =
    mentionAt(rest, ingredientList.foods) ??
    (rest[0] === ')' ? mentionBefore(lead, ingredientList.foods) : undefined)
  // Examples: `one side`, `in two`
  if (isCount && isWord && !mention) return { type: 'text', end }
  // In many languages "one" is also the article, as in `un sachet en plastique`.
  if (isCount && isWord && hasOwnLanguage(locale)) return { type: 'asWritten', end }
  const [earlier, later] = [lead, isCount ? rest : rest.replace(EACH_OF_SEVERAL, ' ')].map((words) =>
    words.replace(HARMLESS_EACH, ''),
  ) as [string, string]
  const sentence = earlier.replace(FINISHED_EACH, '')
  const isEachBefore = EACH(locale).test(sentence.split(THEN).at(-1)!)
  if (isEachBefore || EACH(locale).test(later.split(THEN)[0]!.split(/, (?!\w+ at a time)/)[0]!)) {
    // In `the 4 eggs, one at a time`, the count is the whole amount and not a portion.
    const isAll =
      mention &&
      !isEachBefore &&
      /\bthe $/i.test(lead) &&
      isCount &&
      isWholeCount(found, lead, mention, ingredientList)
    // In `2 pieces of 400 g each`, a larger batch could change either number.
    const isInDoubt =
      (isCount && MADE_BEFORE.test(lead)) ||
      (mention && WHOLE_BEFORE.test(lead)) ||
      (mention && !isWord && /, \w+ at a time/.test(later))
    if (!isAll) return { type: isInDoubt ? 'asWritten' : 'text', end }
  }

  const isPackageSize = !isCount && !!matchAt(CONTAINER_NEXT(locale), text, end)
  const isAllOfLine =
    !!mention &&
    statedAmountsOf(mention, ingredientList).some(
      ({ amount }) => amount.unit === found.amount.unit && amount.value === found.amount.value,
    )
  const mayBePortion =
    !isAllOfLine &&
    (PORTIONING.test(earlier) ||
      EACH(locale).test(sentence + later) ||
      ONE_OF_MANY.test(lead + rest) ||
      PLATING.test(text.slice(0, start)) ||
      REPEATED.test(text.slice(end)))
  const isListed =
    mention &&
    !isPackageSize &&
    !mayBePortion &&
    (isCount
      ? isWholeCount(found, lead, mention, ingredientList)
      : isWithinList(found, rest, mention, ingredientList))
  return isListed
    ? rewrite(text, start, found, end, mention, ingredientList, display)
    : { type: 'asWritten', end: text[end - 1] === '.' ? end - 1 : end }
}
