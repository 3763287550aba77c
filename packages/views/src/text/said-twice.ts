import { converter } from '../units/convert.js'
import { isLinear, type Unit } from '../units/table.js'
import { normalise } from './normalise.js'
import { readNormalised, type Amount } from './first-look.js'
import type { Setting } from './choose-unit.js'

/** Where a second amount may start, and what leads to it. Examples: ` (` in `500g (1.1 lb)`, ` ` in `1 lb 454 g` */
const BREAK = /(?<=[^\d\s.,([=/-]|\p{L}\.)(?: ?([([=/|]|or ) ?|,? )(?=-?\d)/gu
/** Nobody writes more parts than this, and it keeps the search linear. */
const MOST_BREAKS = 4
/** The last number's decimals, or its denominator. Examples: `1` in `1.1 lb`, `2` in `5 1/2 oz` */
const LAST_NUMBER = /(?:[.,](\d+)|\/(\d+)|\d)(?:\D|(?<=\p{L})\d)*$/u
/** With no sign that it is a repeat, `1 lb 300 g` might be meant as a sum. So it must agree more closely. */
const UNMARKED_TOLERANCE = 0.03

interface Half {
  readonly amount: Amount
  readonly unit: Unit
  /** The least and the most that would have been written so, in the kind's first unit. */
  readonly low: number
  readonly high: number
}

function readHalf(text: string, setting: Setting): Half | undefined {
  const amount = readNormalised(text.replace(/[)\]]\.?$/, ''), setting)
  if (!amount.ok || !amount.quantity || !amount.typedUnits?.length) return
  const { table } = setting
  const { value } = amount.quantity
  const unit = table.unit(amount.quantity.unit)
  const [, decimals = '', denominator] = LAST_NUMBER.exec(text) ?? []
  const rounding = 0.5 / (denominator ? Number(denominator) : 10 ** decimals.length)
  const ends = [value - rounding, value + rounding].map(converter(unit, table.units[0]))
  return { amount, unit, low: Math.min(...ends), high: Math.max(...ends) }
}

function agree(first: Half, second: Half, isMarked: boolean): boolean {
  if (
    (first.unit === second.unit && first.low !== second.low) ||
    first.low > second.high ||
    second.low > first.high
  )
    return false
  if (isMarked) return true
  const middle = ({ low, high }: Half): number => (low + high) / 2
  const isClose = !isLinear(first.unit) || Math.abs(middle(first) / middle(second) - 1) < UNMARKED_TOLERANCE
  return isClose && first.unit.definition.system !== second.unit.definition.system
}

/** The ways in which text says one amount, up to `most` of them, if they all agree. */
function readRepeats(text: string, setting: Setting, most: number): Half[] | undefined {
  for (const { 0: lead, 1: mark, index } of most > 1 ? [...text.matchAll(BREAK)].slice(0, MOST_BREAKS) : []) {
    const [head, tail] = [text.slice(0, index), text.slice(index + lead.length)]
    const first = readHalf(head, setting)
    const second = first && readHalf(tail, setting)
    const rest = first && (second ? [second] : readRepeats(tail, setting, most - 1))
    if (rest?.every((next) => agree(first!, next, !!mark || head.endsWith(')')))) return [first!, ...rest]
  }
}

/** Reads an amount that is given in two or three units, if they agree within their rounding. It takes the finest. */
export function readSaidTwice(typed: string, setting: Setting): Amount | undefined {
  const text = normalise(typed, setting.locale.decimal).text.trim().replace(/ +/g, ' ')
  return readRepeats(text, setting, 3)?.sort((a, b) => a.high - a.low - (b.high - b.low))[0]?.amount
}
