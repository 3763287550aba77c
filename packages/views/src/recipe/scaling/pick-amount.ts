import { isMass, type AmountRange } from '../measures.js'
import { systemOf, type DisplaySettings } from './write-amount.js'

/** Picks which of a line's stated amounts to show. The author's own measurement is more accurate than a conversion. */
export function pickStatedAmount<Amount extends AmountRange>(
  statedAmounts: readonly Amount[],
  { system, measure }: DisplaySettings,
): Amount {
  const main = statedAmounts[0]!
  if (!system && !measure) return main
  const isMetric = ({ amount }: Amount): boolean => systemOf(amount) === 'metric'
  const weighed = statedAmounts.filter(({ amount }) => isMass(amount))
  if (measure === 'grams') return weighed.find(isMetric) ?? weighed[0] ?? main
  if (measure === 'cups') return statedAmounts.find(({ amount }) => /cup|spoon/.test(amount.unit)) ?? main
  return statedAmounts.find((stated) => isMetric(stated) === (system === 'metric')) ?? main
}
