import { toRatio } from '../../units/ratio.js'
import { COUNT, type AmountRange } from '../measures.js'
import type { Figure } from '../reading/figures.js'
import type { Phrase } from '../reading/name-amounts.js'
import type { Ingredient } from '../reading/parse-ingredient.js'
import type { LineReading } from '../reading/read-line.js'
import { figureFor } from './authors-figure.js'
import { agreeing } from './nouns.js'
import { writeAsAuthor } from './own-words.js'
import { scaleName, withoutConversion } from './scale-name.js'
import { isUnscaled, scaledRange, writeAmount, type Showing, type WrittenAmount } from './write-amount.js'

/**
 * An ingredient as the recipe now stands. `amount` and `upTo` are scaled, and exact.
 * @example
 * const texts = recipe.lines.map((line: RecipeLine) => line.text)
 */
export interface RecipeLine extends Omit<Ingredient, 'alternative'> {
  /** The amount in kitchen measures, without "about". */
  readonly amountText: string
  /** Figures that were not scaled, since nothing says whether they are amounts. */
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

/** A line, and what else comes from the same figure. */
export interface ShownLine {
  readonly line: RecipeLine
  /** The words that follow `amountText`. */
  readonly afterAmount: string
  readonly purchases: readonly Purchase[]
}

/** "2 400g tins" would read as one number. */
const joinerBefore = (name: string, amount: string): string =>
  /^\p{N}/u.test(name) && !/\p{L}$/u.test(amount) ? ' × ' : ' '

export const joinLine = (amount: string, name: string): string =>
  `${amount}${joinerBefore(name, amount)}${name}`.trim()

export const ONE_PACKAGE: AmountRange = { amount: { value: 1, unit: COUNT }, upTo: null }

const spaced = (...words: (string | false)[]): string => words.filter(Boolean).join(' ')

/** The figures that say the first again, in the measures that the author gave them. */
export const scaleRepeats = (repeats: Phrase, showing: Showing): string =>
  scaleName(repeats, undefined, withoutConversion(showing)).name

function purchasesOf(figure: Figure, shown: WrittenAmount, qualifier: string, showing: Showing): Purchase[] {
  return [
    { food: scaleName(figure.food, undefined, showing).name, shown, qualifier, written: figure.written },
    ...figure.added.map(({ food, ...range }) => ({ food, shown: writeAmount(range, food, showing) })),
  ]
}

function unscalable(reading: LineReading, scales: boolean, showing: Showing): ShownLine {
  const { ingredient, text, unread } = reading
  const { alternative: _, ...rest } = ingredient
  const asWritten = isUnscaled(showing) ? [] : unread!.figures
  return {
    line: { ...rest, text, amountText: '', asWritten, scales, original: ingredient },
    afterAmount: ingredient.name,
    purchases: unread!.food ? [{ food: unread!.food }] : [],
  }
}

export function scaleLine(reading: LineReading, scales: boolean, given: Showing): ShownLine {
  const { ingredient: original, figures, packageSize, around, hasBareOunces } = reading
  const [main] = figures
  if (!main) return unscalable(reading, scales, given)

  const showing = scales ? given : { ...given, scale: toRatio() }
  const figure = figureFor(figures, showing)
  const isFirst = figure === main
  const isAuthors = isUnscaled(showing) && !figure.isDerived
  const range = { ...figure, hasBareOunces: hasBareOunces && isFirst }
  const written = writeAsAuthor(range, figure.written ?? '', figure.name.text, showing, isAuthors)
  const count = figure.amount.unit === COUNT ? written.count : undefined
  const { name, asWritten } = around
    ? { name: figure.name.text, asWritten: [] }
    : scaleName(figure.name, count, showing)
  const { alternative: _, ...rest } = original
  const line: RecipeLine = {
    ...rest,
    ...scaledRange(main, showing.scale),
    text: reading.text,
    amountText: written.text,
    about: original.about || written.about,
    qualifier: isFirst ? original.qualifier : '',
    name,
    asWritten,
    scales,
    original,
  }
  const repeats = isFirst && !written.converted ? scaleRepeats(reading.repeats!, showing) : ''
  const words = spaced(line.qualifier && `(${line.qualifier})`, name)
  const after = repeats + (words && (repeats ? ' ' : joinerBefore(words, written.text)) + words)
  const sentence = (about: boolean, amount: string): string =>
    spaced(original.prefix, about && showing.aboutLabel, amount)
  let shown: ShownLine = {
    line,
    afterAmount: after.trim(),
    purchases: purchasesOf(figure, written, line.qualifier, showing),
  }

  if (packageSize) {
    // `400g tin tomatoes`, doubled, is two tins and not one twice the size.
    const tins = writeAmount(ONE_PACKAGE, '', showing)
    shown = {
      ...shown,
      purchases: [{ food: `${packageSize} ${main.food.text}`, shown: tins }, ...shown.purchases.slice(1)],
    }
    if (!isUnscaled(showing)) {
      const sized = `${packageSize} ${agreeing(name, tins.count)}`
      const text = sentence(tins.about, joinLine(tins.text, sized))
      return {
        ...shown,
        line: { ...line, text, amountText: tins.text, about: tins.about },
        afterAmount: `× ${sized}`,
      }
    }
  }
  if (isUnscaled(showing) && isFirst && !written.converted && name === original.name) return shown
  if (!around) return { ...shown, line: { ...line, text: sentence(line.about, written.text + after) } }

  // A line whose amount follows its name keeps its order. The figures in its name are marked, and those of its note scaled.
  const { before } = around
  const note = scaleName(around.note, undefined, showing)
  const inName = isUnscaled(showing)
    ? []
    : before.amounts.map(({ start, end }) => before.text.slice(start, end))
  const text =
    before.text + spaced(line.about && showing.aboutLabel, written.text) + note.name.slice(before.text.length)
  return { ...shown, line: { ...line, text, asWritten: [...inName, ...note.asWritten] } }
}
