import { isMass, type AmountRange } from '../measures.js'
import { systemOf, type Showing } from './write-amount.js'

/** The figure to show, of those that a line gives. What the author measured is nearer the truth than a conversion. */
export function figureFor<Figure extends AmountRange>(
  figures: readonly Figure[],
  { system, measure }: Showing,
): Figure {
  const main = figures[0]!
  if (!system && !measure) return main
  const isMetric = ({ amount }: Figure): boolean => systemOf(amount) === 'metric'
  const weighed = figures.filter(({ amount }) => isMass(amount))
  if (measure === 'grams') return weighed.find(isMetric) ?? weighed[0] ?? main
  if (measure === 'cups') return figures.find(({ amount }) => /cup|spoon/.test(amount.unit)) ?? main
  return figures.find((figure) => isMetric(figure) === (system === 'metric')) ?? main
}
