import { matchAt } from '../../text/number-patterns.js'
import { divide, toRatio } from '../../units/ratio.js'
import { COUNT, exactSize, hasOwnLanguage, sameKind, scaled, sizeOf, type AmountRange } from '../measures.js'
import type { Figure } from '../reading/figures.js'
import { leadingAmount } from '../reading/leading-amount.js'
import { readPhrase } from '../reading/name-amounts.js'
import type { Found } from '../reading/read-amount.js'
import type { LineReading } from '../reading/read-line.js'
import { restatement } from '../reading/restatement.js'
import { CONTAINER_NEXT } from '../reading/sizes.js'
import { inWords } from '../reading/words.js'
import { figureFor } from '../scaling/authors-figure.js'
import { agreeing } from '../scaling/nouns.js'
import { writeAsAuthor } from '../scaling/own-words.js'
import { scaleRepeats } from '../scaling/scale-line.js'
import { isUnscaled, type Showing } from '../scaling/write-amount.js'
import { mentionAt, mentionBefore, type FoodIndex, type Mention } from './listed.js'
import { after, before } from './sentence.js'
import type { Finding } from './types.js'

/** What a step is read against. */
export interface Listing {
  readonly readings: readonly LineReading[]
  readonly foods: FoodIndex
  readonly scales: (line: number) => boolean
}

const EACH = /* @__PURE__ */ inWords(({ each }) => String.raw`${each}|\b(?:every|at a time|increments?)\b`)
/** These "each" divide nothing up. Examples: `after each addition`, `on each side`, `per side` */
const HARMLESS_EACH =
  /\b(?:each|every|per) (?:addition|side|time|other|few|\d+|minute|hour|so often|now|package)/gi
/** These belong to an earlier amount. Examples: `1 tsp each`, `one at a time` */
const FINISHED_EACH = /\b(?:(?:tb?sp|t\w+spoons?|cups?)\.? each|at a time)\b/gi
const THEN = /\bthen\b/i
/** Example: `¼ tsp each salt and pepper` */
const EACH_OF_SEVERAL =
  /^ each (?=\p{L})(?!(?:in|into|on|onto|to|over|and|at|for)\b)(?=[^.]*(?:,| and | & ))/iu
/** These serve out one portion, which is the same in a batch of any size. */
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
/** A rounded figure may pass the listed one by this much. */
const MOST_OVER = 1.1

const figuresOf = ({ lines }: Mention, { readings }: Listing): Figure[] =>
  lines.flatMap((line) => readings[line]!.figures)

/** Whether the list has enough of the food. If not, the amount is of something else, as a pot of water is. */
function isWithinList({ amount }: Found, rest: string, mention: Mention, listing: Listing): boolean {
  const listed = mention.lines.map((line) => {
    const { figures } = listing.readings[line]!
    const same = figures.find((figure) => sameKind(figure.amount, amount))
    return (
      same &&
      [same, ...same.added]
        .filter((each) => sameKind(each.amount, amount))
        .reduce((sum, each) => sum + sizeOf(each.upTo ?? each.amount), 0)
    )
  })
  // Weighed water goes into a dough, and a cup of it may go anywhere.
  if (listed.includes(undefined)) return !/^ (?:of )?(?:(?!the)\w+ )?water\b/i.test(rest)
  return sizeOf(amount) <= MOST_OVER * listed.reduce((sum: number, size) => sum + size!, 0)
}

/** `1 tortilla` of eight may be any one of them, so a count scales only where it is all of a line, or the rest of one. */
function isWholeCount({ amount }: Found, lead: string, mention: Mention, listing: Listing): boolean {
  if (MADE_BEFORE.test(lead)) return false
  const counts = figuresOf(mention, listing).flatMap((figure) => [
    figure,
    ...figure.added,
    ...figure.name.amounts.filter(({ role }) => role === 'total'),
  ])
  return counts.some(
    (each) =>
      each.amount.unit === COUNT &&
      (each.amount.value === amount.value || (WHOLE_BEFORE.test(lead) && each.amount.value > amount.value)),
  )
}

/** A share of a line is shown as the line is: half of `1 cup (125 g)` is weighed in the author's grams. */
function asLineShows(
  own: AmountRange,
  { figures, hasBareOunces }: LineReading,
  showing: Showing,
): AmountRange {
  const [main] = figures
  if (main && hasBareOunces && own.amount.unit === 'ounce') {
    const [amount, upTo] = [own.amount, own.upTo].map((end) => end && { ...end, unit: main.amount.unit })
    return { amount: amount!, upTo: upTo ?? null, hasBareOunces }
  }
  const base = figures.find(({ amount }) => amount.unit === own.amount.unit)
  const shown = base && figureFor(figures, showing)
  if (!shown || shown === base || !(showing.system ?? showing.measure) || shown.amount.unit === COUNT)
    return own
  const [amount, upTo] = [own.amount, own.upTo].map(
    (end) => end && scaled(shown.amount, divide(exactSize(end), exactSize(base.amount))),
  )
  return { amount: amount!, upTo: upTo ?? null }
}

function rewrite(
  text: string,
  start: number,
  found: Found,
  end: number,
  mention: Mention,
  listing: Listing,
  given: Showing,
): Finding {
  const [line] = mention.lines as [number]
  const reading = listing.readings[line]!
  const scales = reading.figures.length === 0 || mention.lines.some(listing.scales)
  const showing = scales ? given : { ...given, scale: toRatio() }
  const repeats = readPhrase(text.slice(found.end, end), found.amount, showing.locale, 'total')
  const others = repeats.amounts.filter(({ role, amount }) => role === 'total' && amount.unit !== COUNT)
  const isCount = found.amount.unit === COUNT
  const chosen = figureFor<AmountRange>([found, ...others], showing)
  const range =
    isCount || others.length > 0 || mention.lines.length > 1 ? chosen : asLineShows(found, reading, showing)
  const isOwn = range.amount.unit === found.amount.unit || !!range.hasBareOunces
  const name = reading.figures[0]?.name.text ?? reading.ingredient.name
  const written = writeAsAuthor(
    range,
    isOwn ? text.slice(start, found.end) : '',
    name,
    showing,
    isUnscaled(showing) && (isOwn || range === chosen),
  )
  if (isUnscaled(showing) && isOwn && !written.converted) return { type: 'amount', end }

  const about = written.about && !HEDGED.test(before(text, start)) ? `${showing.aboutLabel} ` : ''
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
    (isOwn && !written.converted ? scaleRepeats(repeats, showing) : '') +
    stop
  if (!isCount || showing.locale.languageCode !== 'en') return { type: 'amount', end, text: amount }
  return {
    type: 'amount',
    end: end + mention.length,
    text: amount + agreeing(text.slice(end, end + mention.length), written.count),
  }
}

/** An amount of a listed ingredient scales and converts. One for each of several things stays, and any other is marked. */
export function amountAt(
  text: string,
  start: number,
  listing: Listing,
  showing: Showing,
): Finding | undefined {
  const { locale } = showing
  const found = leadingAmount(text, start, locale)
  if (!found || found.end === start) return
  const { end } = restatement(text, found, locale)
  const [lead, rest] = [before(text, start), after(text, end)]
  const isCount = found.amount.unit === COUNT
  const isWord = !/\d/.test(text[start]!)
  // Examples: `1/3 of the glaze`, `half the onion`
  if (isCount && found.amount.value < 1 && /^ (?:of|the)\b/.test(rest)) return { type: 'text', end }

  const mention =
    mentionAt(rest, listing.foods) ?? (rest[0] === ')' ? mentionBefore(lead, listing.foods) : undefined)
  // Examples: `one side`, `in two`
  if (isCount && isWord && !mention) return { type: 'text', end }
  // The word for one is the article too, as in `un sachet en plastique`.
  if (isCount && isWord && hasOwnLanguage(locale)) return { type: 'asWritten', end }
  const [earlier, later] = [lead, isCount ? rest : rest.replace(EACH_OF_SEVERAL, ' ')].map((words) =>
    words.replace(HARMLESS_EACH, ''),
  ) as [string, string]
  const sentence = earlier.replace(FINISHED_EACH, '')
  const isEachBefore = EACH(locale).test(sentence.split(THEN).at(-1)!)
  if (isEachBefore || EACH(locale).test(later.split(THEN)[0]!.split(/, (?!\w+ at a time)/)[0]!)) {
    // `the 4 eggs, one at a time` are all of them.
    const isAll =
      mention &&
      !isEachBefore &&
      /\bthe $/i.test(lead) &&
      isCount &&
      isWholeCount(found, lead, mention, listing)
    // A larger batch makes more than `2 pieces of 400 g each`.
    const isInDoubt =
      (isCount && MADE_BEFORE.test(lead)) ||
      (mention && WHOLE_BEFORE.test(lead)) ||
      (mention && !isWord && /, \w+ at a time/.test(later))
    if (!isAll) return { type: isInDoubt ? 'asWritten' : 'text', end }
  }

  const isPackageSize = !isCount && !!matchAt(CONTAINER_NEXT(locale), text, end)
  const isAllOfLine =
    !!mention &&
    figuresOf(mention, listing).some(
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
    (isCount ? isWholeCount(found, lead, mention, listing) : isWithinList(found, rest, mention, listing))
  return isListed
    ? rewrite(text, start, found, end, mention, listing, showing)
    : { type: 'asWritten', end: text[end - 1] === '.' ? end - 1 : end }
}
