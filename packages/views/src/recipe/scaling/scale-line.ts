import { toRatio } from '../../units/ratio.js'
import { COUNT, hasOwnLanguage } from '../measures.js'
import { PACKAGE } from '../reading/further-amounts.js'
import type { Ingredient, ReadLine } from '../reading/parse-ingredient.js'
import { joinLine } from '../shopping.js'
import { figureFor, restated, type Figure } from './authors-figure.js'
import { agreeing } from './nouns.js'
import { inOwnWords } from './own-words.js'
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
  /** Amounts in the name that were not scaled, since they could as well be sizes. */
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
  const written = writeAmount(restated(main, alternative), '', {
    ...showing,
    system: undefined,
    measure: null,
  })
  return `(${written.about ? `${showing.aboutLabel} ` : ''}${written.text})`
}

function mainAmount(figure: Figure, read: ReadLine, showing: Showing, isFirst: boolean): WrittenAmount {
  const usual = writeAmount(figure, figure.name, showing, isUnscaled(showing) && !figure.isDerived)
  if (!isFirst || usual.converted || !hasOwnLanguage(showing.locale)) return usual
  const { start, amountEnd } = read.place!
  return inOwnWords(figure, read.ingredient.text.slice(start, amountEnd), showing) ?? usual
}

/** `400g tin tomatoes`, doubled, is two tins and not one twice the size. */
function inPackages({ ingredient, place }: ReadLine, showing: Showing): string | undefined {
  const { text, amount, upTo, name, prefix } = ingredient
  const noun = PACKAGE.exec(name)
  const isOnePackage = noun?.index === 0 && !noun.groups!.plural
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
  if (!original.amount) return unchanged

  const showing = scales ? shown : { ...shown, scale: toRatio() }
  const main = { amount: original.amount, upTo: original.upTo, name: original.name }
  const figure = figureFor(main, alternative, showing)
  const isFirst = figure === main
  const written = mainAmount(figure, read, showing, isFirst)
  const { name, asWritten } = scaleName(figure, written.count, showing)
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
  if (place!.followsName) {
    const { lineStart, start, end } = place!
    const amount = [hedge, written.text].filter(Boolean).join(' ')
    return { ...line, text: original.text.slice(lineStart, start) + amount + original.text.slice(end) }
  }
  const second = isFirst && !written.converted ? secondFigure(main, read, showing) : ''
  const words = [qualifier && `(${qualifier})`, second, name].filter(Boolean).join(' ')
  return { ...line, text: sentence(original.prefix, hedge, written.text, words) }
}
