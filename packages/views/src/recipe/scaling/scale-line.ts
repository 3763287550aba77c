import { toRatio } from '../../units/ratio.js'
import { COUNT } from '../measures.js'
import { figuresOf, furtherAmounts } from '../reading/further-amounts.js'
import { PACKAGE } from '../reading/sizes.js'
import type { Ingredient, ReadLine } from '../reading/parse-ingredient.js'
import { joinLine } from '../shopping.js'
import { figureFor, restated, type Figure } from './authors-figure.js'
import { agreeing, isPlural } from './nouns.js'
import { writeAsAuthor } from './own-words.js'
import { scaleName } from './scale-name.js'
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

export const sentence = (prefix: string, about: string, amountText: string, name: string): string =>
  [prefix, about, joinLine(amountText, name)].filter(Boolean).join(' ')

/** `(250 g)`, for a line that gave its amount twice and still shows the first. */
function secondFigure(main: Figure, { ingredient, place }: ReadLine, showing: Showing): string {
  const { alternative, text } = ingredient
  if (!alternative || !/^\s*\(/.test(text.slice(place!.amountEnd))) return ''
  const second = place!.second!
  const range = second.upTo ? second : restated(main, alternative)
  const written = writeAsAuthor(range, second.written, main.name, {
    ...showing,
    system: undefined,
    measure: null,
  })
  return `(${written.about ? `${showing.aboutLabel} ` : ''}${written.text})`
}

function mainAmount(figure: Figure, read: ReadLine, showing: Showing, isFirst: boolean): WrittenAmount {
  const isAuthors = isUnscaled(showing) && !figure.isDerived
  const { start, amountEnd } = read.place!
  return writeAsAuthor(
    figure,
    isFirst ? read.ingredient.text.slice(start, amountEnd) : '',
    figure.name,
    showing,
    isAuthors,
  )
}

/** A line whose amount follows its name keeps its order. The figures in its name are marked, and those of its note scaled. */
function afterName(
  { ingredient, place }: ReadLine,
  amountText: string,
  showing: Showing,
): Pick<RecipeLine, 'text' | 'asWritten'> {
  const { text, amount } = ingredient
  const before = text.slice(place!.lineStart, place!.start)
  // The name's words are evidence for the figures of the note.
  const words = before.replace(/\P{L}/gu, ' ')
  const note = scaleName({ amount: amount!, upTo: null, name: words + text.slice(place!.end) }, 1, showing)
  const inName = isUnscaled(showing)
    ? []
    : furtherAmounts(before, amount!, showing.locale).map(({ start, end }) => before.slice(start, end))
  return {
    text: before + amountText + note.name.slice(words.length),
    asWritten: [...inName, ...note.asWritten],
  }
}

/** `400g tin tomatoes`, doubled, is two tins and not one twice the size. */
function inPackages({ ingredient, place }: ReadLine, showing: Showing): string | undefined {
  const { text, amount, upTo, name, prefix } = ingredient
  const noun = PACKAGE(showing.locale).exec(name)
  const isOnePackage = noun?.index === 0 && !isPlural(noun[0])
  const isSizeBeforeName = amount!.unit !== COUNT && !upTo && place!.start <= text.indexOf(name)
  if (!isOnePackage || !isSizeBeforeName) return
  const { about, text: number, count } = writeAmount({ amount: { value: 1, unit: COUNT }, upTo }, '', showing)
  const size = text.slice(place!.start, place!.end).trim()
  return sentence(prefix, about ? showing.aboutLabel : '', number, `${size} ${agreeing(name, count)}`)
}

export function scaleLine(read: ReadLine, scales: boolean, shown: Showing): RecipeLine {
  const { ingredient: original, place } = read
  const { alternative, ...rest } = original
  const unchanged = { ...rest, amountText: '', asWritten: [], scales, original }
  if (!original.amount)
    return {
      ...unchanged,
      asWritten: isUnscaled(shown) || original.heading ? [] : figuresOf(original.name, shown.locale),
    }

  const showing = scales ? shown : { ...shown, scale: toRatio() }
  const main = { amount: original.amount, upTo: original.upTo, name: original.name }
  const figure = figureFor(main, alternative, showing)
  const isFirst = figure === main
  const written = mainAmount(figure, read, showing, isFirst)
  const { name, asWritten } = place!.followsName
    ? { name: figure.name, asWritten: [] }
    : scaleName(figure, written.count, showing)
  const about = original.about || written.about
  const qualifier = isFirst ? original.qualifier : ''
  const line = {
    ...unchanged,
    ...scaledRange(main, showing.scale),
    amountText: written.text,
    about,
    qualifier,
    name,
    asWritten,
  }
  if (isUnscaled(showing) && isFirst && !written.converted && name === original.name) return line

  const packages = !isUnscaled(showing) && inPackages(read, showing)
  if (packages) return { ...line, text: packages }

  const hedge = about ? showing.aboutLabel : ''
  if (place!.followsName)
    return { ...line, ...afterName(read, [hedge, written.text].filter(Boolean).join(' '), showing) }
  const second = isFirst && !written.converted ? secondFigure(main, read, showing) : ''
  const words = [qualifier && `(${qualifier})`, second, name].filter(Boolean).join(' ')
  return { ...line, text: sentence(original.prefix, hedge, written.text, words) }
}
