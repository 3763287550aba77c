import { explain, refuse, type Reason, type TextError } from '../../text/errors.js'
import type { Unit } from '../../units/table.js'
import { ONE_BOX, type Amounts, type Control, type FieldContext } from '../core/input-format.js'
import { readTyped, type ParsedInput } from '../core/parse-input.js'
import type { Cut, GroupSettings, Shape } from './types.js'

/** What text with an amount for each box comes to. */
interface List {
  readonly amounts?: Amounts
  readonly refusal?: TextError
  readonly typedUnits?: readonly Unit[]
  /** The numbers as they were typed, if none has a unit. */
  readonly bareTexts?: readonly string[]
  /** Each amount's text, with the unit that it shares. */
  readonly texts?: readonly string[]
}

const LONGEST_LIST = 300

/** The number that text starts with. Examples: `1 1/2`, `5:30` */
const NUMBER = /^(?:[-+−\p{Nd}¼-¾⅐-⅞\s.,:٫٬]|[/⁄'’](?=\p{Nd}{3}(?!\p{Nd}))|[/⁄](?=\p{Nd}))*/u

/** Examples: `k`, `k g` */
const LONE_LETTER = /^.(\s|$)/

const refusalOf = (reason: Reason, text: string, { settings }: FieldContext): TextError =>
  explain(refuse(reason, 0, text.length), text.trim(), { ...settings, messages: undefined })

const readPlain = (text: string, { table, unit, settings }: FieldContext): ParsedInput =>
  readTyped(table, text.trim(), unit, { ...settings, reader: undefined })

/** What follows the number. A number after a word such as "about" is bare too. */
function unitWords(text: string, place: FieldContext): string {
  const words = text.replace(NUMBER, '').trim()
  const read =
    words && /\p{N}\s*$/u.test(text) && readPlain(text, { ...place, unit: place.table.units[0].id })
  return read && read.quantity && !read.typedUnits?.length ? '' : words
}

/**
 * A bare number takes the unit that ends the list. Where the others name several, or name one earlier that is not the
 * field's, it could be in either.
 */
function sharedUnitWords(words: readonly string[], place: FieldContext): string | undefined {
  const named = words.filter(Boolean)
  const ones = named.map((each) => readPlain(`1 ${each}`, place).quantity)
  const isOneUnit = ones.every((one) => one?.value === 1 && one.unit === ones[0]!.unit)
  if (named.length === 0) return ''
  // The `k` of `1-10k` may belong to the last number alone.
  const { symbol = '' } = ones[0] ? place.table.unit(ones[0].unit).definition : {}
  if (named.some((each) => each !== symbol && symbol.startsWith(each[0]!) && LONE_LETTER.test(each))) return
  return isOneUnit && (words.at(-1) || ones[0]!.unit === place.unit) ? named.at(-1) : undefined
}

/** `20-20 kHz` is how people write 20 Hz to 20 kHz, and the first degrees of `10°-77 °F` are hardly Celsius. */
function isDoubtful(amounts: Amounts, sharesUnit: boolean, { table, unit }: FieldContext): boolean {
  const [first, last] = [amounts[0]!, amounts.at(-1)!]
  const mixesScales = first.unit !== last.unit && table.units.some(({ definition }) => definition.offset)
  return mixesScales || (sharesUnit && first.value === last.value && last.unit !== unit)
}

/** Timber is `47 x 100 x 2.4 m` or `2 x 4 x 8 ft`, and tape `1/2 x 25 ft`: only the length has the unit. */
function mayBeSection(amounts: Amounts, { unit }: FieldContext): boolean {
  const { value: length, unit: shared } = amounts.at(-1)!
  const section = amounts.slice(0, -1).map((amount) => amount!.value)
  if (shared === unit) return false
  if (shared === 'metre') return Math.max(...section) > 10 * length && length <= 12
  const isBoard =
    section.length === 2 && section[0]! <= 6 && section[0]! <= section[1]! && section[1]! <= 12 && length >= 8
  return shared === 'foot' && (isBoard || section[0]! < 1)
}

function readParts(parts: readonly string[], shape: Shape, place: FieldContext): List {
  const words = parts.map((part) => unitWords(part, place))
  const bare = parts[words.indexOf('')]
  const shared = bare === undefined ? '' : sharedUnitWords(words, place)
  const texts = parts.map((part, index) => (words[index] ? part : `${part} ${shared ?? ''}`).trim())
  const meanings = texts.map((text) => readPlain(text, place))
  const unreadable = meanings.find((meaning, index) => meaning.refusal && words[index])
  const refusal =
    unreadable?.refusal ??
    (shared === undefined ? refusalOf('missing-unit', bare!, place) : undefined) ??
    meanings.find((meaning) => meaning.refusal)?.refusal ??
    (meanings.every((meaning) => meaning.quantity) ? undefined : refusalOf('not-a-number', '', place))
  if (refusal) return { refusal }
  const amounts = meanings.map((meaning) => meaning.quantity)
  if (shape.order ? isDoubtful(amounts, !!shared, place) : shared && mayBeSection(amounts, place))
    return { refusal: refusalOf('missing-unit', parts[0]!, place) }
  return {
    amounts,
    texts,
    typedUnits: meanings.at(-1)!.typedUnits,
    bareTexts: words.some(Boolean) ? undefined : texts,
  }
}

function readCut({ texts, order }: Cut, shape: Shape, place: FieldContext): List {
  const list = readParts(texts, shape, place)
  if (!order || !list.amounts) return list
  const inBoxes = <Item>(items: readonly Item[], open: Item): Item[] =>
    order.map((index) => (index === null ? open : items[index]!))
  return {
    ...list,
    amounts: inBoxes(list.amounts, null),
    texts: inBoxes(list.texts!, ''),
    bareTexts: list.bareTexts && inBoxes(list.bareTexts, ''),
  }
}

/** Sides in two systems are one list if each agrees with itself. The list with the finer first side counts. */
function readRestated(
  texts: readonly string[],
  whole: string,
  shape: Shape,
  size: number,
  place: FieldContext,
): List {
  const several: List = { refusal: refusalOf('several', whole, place) }
  const lists = texts.map((text) => readOneList(text, shape, size, place) ?? several)
  const [first, second] = lists as [List, List]
  if (!first.texts || !second.texts) return first.texts ? second : first
  if (first.bareTexts || second.bareTexts) return several
  const sides = first.texts.map((text, index) => readPlain(`${text} (${second.texts![index]})`, place))
  const refusal = sides.find((side) => side.refusal)?.refusal
  return refusal ? { refusal } : sides[0]!.quantity!.unit === first.amounts![0]!.unit ? first : second
}

function readOneList(text: string, shape: Shape, size: number, place: FieldContext): List | undefined {
  const cuts = shape.cuts(text, place)
  if (cuts.length === 0) return
  const several: List = { refusal: refusalOf('several', text, place) }
  const lists = cuts.map((cut) =>
    (cut.order ?? cut.texts).length === size ? readCut(cut, shape, place) : several,
  )
  const readable = lists.filter((list) => list.amounts)
  const { table } = place
  const sound = readable.filter(
    ({ amounts }) => !shape.order?.isCrossed(table, amounts!, table.unit(amounts!.find(Boolean)!.unit)),
  )
  // 1-1/2 is one amount, as it is no range.
  if (!readPlain(text, place).refusal) return sound.length > 0 ? several : undefined
  return readable.length > 1 ? several : (readable[0] ?? (lists.length > 1 ? several : lists[0]))
}

/** Reads text as `size` amounts. It gives `undefined` for text that is one amount, or that has no sign of a list. */
export function readList(text: string, shape: Shape, size: number, place: FieldContext): List | undefined {
  // No list is this long, and a single amount has its own limit.
  if (text.length > LONGEST_LIST) return
  const restated = shape.restatements?.(text)
  return restated ? readRestated(restated, text, shape, size, place) : readOneList(text, shape, size, place)
}

/** How many boxes a group has. */
export const sizeOf = (shape: Shape, settings: GroupSettings): number =>
  shape.size(
    ((settings.value ?? settings.defaultValue) as { length: number } | undefined)?.length ?? 0,
    settings,
  )

/** One box of a group. A list is no amount to it, nor to its `reader`: the group shares that out. */
export const boxOf = (shape: Shape, size?: number): Control => ({
  ...ONE_BOX,
  read(entry, place) {
    const [text = ''] = entry
    const list = readList(text, shape, size ?? sizeOf(shape, place.settings), place)
    if (list) return { quantity: null, refusal: list.refusal ?? refusalOf('several', text, place) }
    const one = ONE_BOX.read(entry, place)
    // A minimum of 30 mpg is a maximum in L/100 km, so it could be meant for either box.
    const isReversed =
      one.quantity &&
      shape.order?.isReversed(place.table.unit(one.quantity.unit), shape.order.direction(place))
    return isReversed
      ? { quantity: null, refusal: refusalOf('unknown-unit', unitWords(text, place), place) }
      : one
  },
})
