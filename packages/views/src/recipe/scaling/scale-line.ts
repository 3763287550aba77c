import { toRatio } from '../../units/ratio.js'
import { COUNT, type AmountRange } from '../measures.js'
import type { StatedAmount } from '../reading/stated-amounts.js'
import type { Phrase } from '../reading/name-amounts.js'
import type { Ingredient } from '../reading/parse-ingredient.js'
import type { LineReading } from '../reading/read-line.js'
import { pickStatedAmount } from './pick-amount.js'
import { inflectNoun } from './nouns.js'
import { writeAsAuthor } from './own-words.js'
import { scaleName, withoutConversion } from './scale-name.js'
import {
  isUnscaled,
  scaledRange,
  writeAmount,
  type DisplaySettings,
  type WrittenAmount,
} from './write-amount.js'

/**
 * An ingredient at the recipe's current scale. `amount` and `upTo` are scaled but not rounded.
 * @example
 * const texts = recipe.lines.map((line: RecipeLine) => line.text)
 */
export interface RecipeLine extends Omit<Ingredient, 'alternative'> {
  /** The amount in kitchen measures, without "about". */
  readonly amountText: string
  /** Numbers that were not scaled, because they are not clearly amounts. */
  readonly asWritten: readonly string[]
  readonly scales: boolean
  readonly original: Ingredient
}

/** An amount of a food, as a line shows it. */
export interface Purchase {
  readonly food: string
  readonly shown?: WrittenAmount
  /** The amount in the author's words. */
  readonly written?: string
  /** Example: `heaped` */
  readonly qualifier?: string
}

/** A scaled line, with the text and the purchases that were derived from the same amount. */
export interface ShownLine {
  readonly line: RecipeLine
  /** The words that follow `amountText`. */
  readonly afterAmount: string
  readonly purchases: readonly Purchase[]
}

/** Puts `×` between a count and a name that starts with a digit, as "2 400g tins" would look like one number. */
const joinerBefore = (name: string, amount: string): string =>
  /^\p{N}/u.test(name) && !/\p{L}$/u.test(amount) ? ' × ' : ' '

export const joinLine = (amount: string, name: string): string =>
  `${amount}${joinerBefore(name, amount)}${name}`.trim()

export const ONE_PACKAGE: AmountRange = { amount: { value: 1, unit: COUNT }, upTo: null }

const spaced = (...words: (string | false)[]): string => words.filter(Boolean).join(' ')

/** Scales the restatements of a line's amount, and keeps the author's units. */
export const scaleRepeats = (repeats: Phrase, display: DisplaySettings): string =>
  scaleName(repeats, undefined, withoutConversion(display)).name

function purchasesOf(
  stated: StatedAmount,
  shown: WrittenAmount,
  qualifier: string,
  display: DisplaySettings,
): Purchase[] {
  return [
    { food: scaleName(stated.food, undefined, display).name, shown, qualifier, written: stated.written },
    ...stated.added.map(({ food, ...range }) => ({ food, shown: writeAmount(range, food, display) })),
  ]
}

function unscalable(reading: LineReading, scales: boolean, display: DisplaySettings): ShownLine {
  const { ingredient, text, unread } = reading
  const { alternative: _, ...rest } = ingredient
  const asWritten = isUnscaled(display) ? [] : unread!.numbers
  return {
    line: { ...rest, text, amountText: '', asWritten, scales, original: ingredient },
    afterAmount: ingredient.name,
    purchases: unread!.food ? [{ food: unread!.food }] : [],
  }
}

export function scaleLine(reading: LineReading, scales: boolean, given: DisplaySettings): ShownLine {
  const { ingredient: original, statedAmounts, packageSize, around, hasBareOunces } = reading
  const [main] = statedAmounts
  if (!main) return unscalable(reading, scales, given)

  const display = scales ? given : { ...given, scale: toRatio() }
  const stated = pickStatedAmount(statedAmounts, display)
  const isFirst = stated === main
  const isAuthors = isUnscaled(display) && !stated.isDerived
  const range = { ...stated, hasBareOunces: hasBareOunces && isFirst }
  const written = writeAsAuthor(range, stated.written ?? '', stated.name.text, display, isAuthors)
  const count = stated.amount.unit === COUNT ? written.count : undefined
  const { name, asWritten } = around
    ? { name: stated.name.text, asWritten: [] }
    : scaleName(stated.name, count, display)
  const { alternative: _, ...rest } = original
  const line: RecipeLine = {
    ...rest,
    ...scaledRange(main, display.scale),
    text: reading.text,
    amountText: written.text,
    about: original.about || written.about,
    qualifier: isFirst ? original.qualifier : '',
    name,
    asWritten,
    scales,
    original,
  }
  const repeats = isFirst && !written.converted ? scaleRepeats(reading.repeats!, display) : ''
  const words = spaced(line.qualifier && `(${line.qualifier})`, name)
  const after = repeats + (words && (repeats ? ' ' : joinerBefore(words, written.text)) + words)
  const sentence = (about: boolean, amount: string): string =>
    spaced(original.prefix, about && display.aboutLabel, amount)
  let shown: ShownLine = {
    line,
    afterAmount: after.trim(),
    purchases: purchasesOf(stated, written, line.qualifier, display),
  }

  if (packageSize) {
    // `400g tin tomatoes`, doubled, is two tins and not one twice the size.
    const tins = writeAmount(ONE_PACKAGE, '', display)
    shown = {
      ...shown,
      purchases: [{ food: `${packageSize} ${main.food.text}`, shown: tins }, ...shown.purchases.slice(1)],
    }
    if (!isUnscaled(display)) {
      const sized = `${packageSize} ${inflectNoun(name, tins.count)}`
      const text = sentence(tins.about, joinLine(tins.text, sized))
      return {
        ...shown,
        line: { ...line, text, amountText: tins.text, about: tins.about },
        afterAmount: `× ${sized}`,
      }
    }
  }
  if (isUnscaled(display) && isFirst && !written.converted && name === original.name) return shown
  if (!around) return { ...shown, line: { ...line, text: sentence(line.about, written.text + after) } }

  // If the amount follows the name, keep that order. Numbers in the name go to `asWritten`, and those in the note
  // scale.
  const { before } = around
  const note = scaleName(around.note, undefined, display)
  const inName = isUnscaled(display)
    ? []
    : before.amounts.map(({ start, end }) => before.text.slice(start, end))
  const text =
    before.text + spaced(line.about && display.aboutLabel, written.text) + note.name.slice(before.text.length)
  return { ...shown, line: { ...line, text, asWritten: [...inName, ...note.asWritten] } }
}
