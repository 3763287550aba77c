import type { AnyFieldProps } from '../types.js'
import { explain, refuse, type Reason, type TextError } from '../../text/errors.js'
import type { Unit } from '../../units/table.js'
import { SINGLE_INPUT, type Amounts, type InputFormat, type FieldContext } from '../core/input-format.js'
import { parseInput, type ParsedInput } from '../core/parse-input.js'
import type { Split, GroupShape } from './types.js'

/** The result of parsing a text that has an amount for each box. */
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

/** Says how many amounts are wanted, and names their boxes. */
function wrongCount(text: string, shape: GroupShape, size: number, { settings }: FieldContext): TextError {
  const names = settings.labels ?? shape.names(settings).slice(0, size)
  return explain(refuse('count', 0, text.length, names.length === size ? names : undefined), `${size}`, {
    ...settings,
    messages: undefined,
  })
}

const readPlain = (text: string, { table, unit, settings }: FieldContext): ParsedInput =>
  parseInput(table, text.trim(), unit, { ...settings, reader: undefined })

/** The text after the number, or `''` for a bare number. `about 5` counts as a bare number. */
function unitWords(text: string, context: FieldContext): string {
  const words = text.replace(NUMBER, '').trim()
  const read =
    words && /\p{N}\s*$/u.test(text) && readPlain(text, { ...context, unit: context.table.units[0].id })
  return read && read.quantity && !read.typedUnits?.length ? '' : words
}

/**
 * The unit for a list's bare numbers: the one that ends the list, or the display unit. Returns `undefined` if it is
 * unclear, as when the list has several units.
 */
function sharedUnitWords(words: readonly string[], context: FieldContext): string | undefined {
  const named = words.filter(Boolean)
  const ones = named.map((each) => readPlain(`1 ${each}`, context).quantity)
  const isOneUnit = ones.every((one) => one?.value === 1 && one.unit === ones[0]!.unit)
  if (named.length === 0) return ''
  // The `k` of `1-10k` may belong to the last number alone.
  const { symbol = '' } = ones[0] ? context.table.unit(ones[0].unit).definition : {}
  if (named.some((each) => each !== symbol && symbol.startsWith(each[0]!) && LONE_LETTER.test(each))) return
  return isOneUnit && (words.at(-1) || ones[0]!.unit === context.unit) ? named.at(-1) : undefined
}

/**
 * Whether a range is too ambiguous to accept. `20-20 kHz` may mean 20 Hz to 20 kHz, and `10°-77 °F` does not start in
 * Celsius.
 */
function isDoubtful(amounts: Amounts, sharesUnit: boolean, { table, unit }: FieldContext): boolean {
  const [first, last] = [amounts[0]!, amounts.at(-1)!]
  const mixesScales = first.unit !== last.unit && table.units.some(({ definition }) => definition.offset)
  return mixesScales || (sharesUnit && first.value === last.value && last.unit !== unit)
}

/**
 * Whether only the last side may have the unit, as in timber (`47 x 100 x 2.4 m`, `2 x 4 x 8 ft`) and tape (`1/2 x 25
 * ft`).
 */
function mayBeSection(amounts: Amounts, { unit }: FieldContext): boolean {
  const { value: length, unit: shared } = amounts.at(-1)!
  const section = amounts.slice(0, -1).map((amount) => amount!.value)
  if (shared === unit) return false
  if (shared === 'metre') return Math.max(...section) > 10 * length && length <= 12
  const isBoard =
    section.length === 2 && section[0]! <= 6 && section[0]! <= section[1]! && section[1]! <= 12 && length >= 8
  return shared === 'foot' && (isBoard || section[0]! < 1)
}

function readParts(parts: readonly string[], shape: GroupShape, context: FieldContext): List {
  const words = parts.map((part) => unitWords(part, context))
  const bare = parts[words.indexOf('')]
  const shared = bare === undefined ? '' : sharedUnitWords(words, context)
  const texts = parts.map((part, index) => (words[index] ? part : `${part} ${shared ?? ''}`).trim())
  const meanings = texts.map((text) => readPlain(text, context))
  const unreadable = meanings.find((meaning, index) => meaning.refusal && words[index])
  const refusal =
    unreadable?.refusal ??
    (shared === undefined ? refusalOf('missing-unit', bare!, context) : undefined) ??
    meanings.find((meaning) => meaning.refusal)?.refusal ??
    (meanings.every((meaning) => meaning.quantity) ? undefined : refusalOf('not-a-number', '', context))
  if (refusal) return { refusal }
  const amounts = meanings.map((meaning) => meaning.quantity)
  if (shape.order ? isDoubtful(amounts, !!shared, context) : shared && mayBeSection(amounts, context))
    return { refusal: refusalOf('missing-unit', parts[0]!, context) }
  return {
    amounts,
    texts,
    typedUnits: meanings.at(-1)!.typedUnits,
    bareTexts: words.some(Boolean) ? undefined : texts,
  }
}

function readSplit({ texts, order }: Split, shape: GroupShape, context: FieldContext): List {
  const list = readParts(texts, shape, context)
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

/**
 * Parses sides that are given twice, as in `10 x 8 in (25.4 x 20.3 cm)`. Each pair must agree. The more precise list
 * is used.
 */
function readRestated(
  texts: readonly string[],
  whole: string,
  shape: GroupShape,
  size: number,
  context: FieldContext,
): List {
  const several: List = { refusal: refusalOf('several', whole, context) }
  const lists = texts.map((text) => readOneList(text, shape, size, context) ?? several)
  const [first, second] = lists as [List, List]
  if (!first.texts || !second.texts) return first.texts ? second : first
  if (first.bareTexts || second.bareTexts) return several
  const sides = first.texts.map((text, index) => readPlain(`${text} (${second.texts![index]})`, context))
  const refusal = sides.find((side) => side.refusal)?.refusal
  return refusal ? { refusal } : sides[0]!.quantity!.unit === first.amounts![0]!.unit ? first : second
}

function readOneList(text: string, shape: GroupShape, size: number, context: FieldContext): List | undefined {
  const splits = shape.splits(text, context)
  if (splits.length === 0) return
  const several: List = { refusal: refusalOf('several', text, context) }
  const lists = splits.map((split): List => {
    if ((split.order ?? split.texts).length === size) return readSplit(split, shape, context)
    return split.texts.length > 0 ? { refusal: wrongCount(text, shape, size, context) } : several
  })
  const readable = lists.filter((list) => list.amounts)
  const { table } = context
  const sound = readable.filter(
    ({ amounts }) => !shape.order?.isCrossed(table, amounts!, table.unit(amounts!.find(Boolean)!.unit)),
  )
  // Text that is also a valid single amount, such as `1-1/2`, is that amount unless it is a valid range too.
  if (!readPlain(text, context).refusal) return sound.length > 0 ? several : undefined
  return readable.length > 1 ? several : (readable[0] ?? (lists.length > 1 ? several : lists[0]))
}

/** Reads text as `size` amounts. It gives `undefined` for text that is one amount, or that has no sign of a list. */
export function readList(
  text: string,
  shape: GroupShape,
  size: number,
  context: FieldContext,
): List | undefined {
  // No list is this long, and a single amount has its own limit.
  if (text.length > LONGEST_LIST) return
  const restated = shape.restatements?.(text)
  return restated
    ? readRestated(restated, text, shape, size, context)
    : readOneList(text, shape, size, context)
}

/** How many boxes a group has. */
export const sizeOf = (shape: GroupShape, settings: AnyFieldProps): number =>
  shape.size(
    ((settings.value ?? settings.defaultValue) as { length: number } | undefined)?.length ?? 0,
    settings,
  )

/**
 * The format of one box of a group. It refuses a list without trying the `reader`, and the layout then distributes
 * that list.
 */
export const boxOf = (shape: GroupShape, size?: number): InputFormat => ({
  ...SINGLE_INPUT,
  read(inputTexts, context) {
    const [text = ''] = inputTexts
    const list = readList(text, shape, size ?? sizeOf(shape, context.settings), context)
    if (list) return { quantity: null, refusal: list.refusal ?? refusalOf('several', text, context) }
    const one = SINGLE_INPUT.read(inputTexts, context)
    // A minimum of 30 mpg is a maximum in L/100 km, so it could be meant for either box.
    const isReversed =
      one.quantity &&
      shape.order?.isReversed(context.table.unit(one.quantity.unit), shape.order.direction(context))
    return isReversed
      ? { quantity: null, refusal: refusalOf('unknown-unit', unitWords(text, context), context) }
      : one
  },
})
