import {
  AMOUNT_SEPARATOR,
  BOX_SEPARATOR,
  type Amounts,
  type FieldContext,
} from '../field/core/input-format.js'
import { boxOf, readList } from '../field/group/parse.js'
import type { GroupShape } from '../field/group/types.js'
import { amountError } from '../field/core/limits.js'
import { explain, refuse, reword, type ParseResult, type TextError } from '../text/errors.js'
import { MOST_CHARACTERS, parse } from '../text/parse.js'
import { writeStoredForm } from '../text/stored-form.js'
import type { UnitTable } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import { checkLimits, notAnAmount, readData, type SchemaOptions } from './check.js'
import type { StaticEntry } from './static-entry.js'
import { outputOf } from './json-schema.js'

/** The rules of a group of amounts. */
export interface GroupRules {
  readonly table: UnitTable
  readonly shape: GroupShape
  readonly size: number
  readonly options: SchemaOptions
}

/** One entry as it was read, with the text that would show it again. */
export type ReadEntry = ParseResult<string, string> & {
  readonly text: string
  /** Whether the error is about the whole value, which could not be split into entries. */
  readonly isWhole?: boolean
}

export type GroupResult =
  | { readonly ok: true; readonly value: (Quantity | number | null)[]; readonly quantities: Amounts }
  | { readonly ok: false; readonly error: TextError; readonly index: number }

const entryOf = (quantity: Quantity | null): ReadEntry => ({
  ok: true,
  quantity,
  text: writeStoredForm(quantity),
})
const blanks = (size: number): ReadEntry[] => Array.from({ length: size }, () => entryOf(null))

/** Reads an array, what a form submits, or a list as a person would type it. */
export function readEntries({ table, shape, size, options }: GroupRules, data: unknown): ReadEntry[] {
  const refused = (read: ParseResult<string, string>, text = ''): ReadEntry[] =>
    blanks(size).with(0, { ...read, text, isWhole: true })
  if (data === null || data === undefined || data === '') return blanks(size)
  if (typeof data === 'string' && data.length > MOST_CHARACTERS)
    return refused(parse(table, data, options), data)
  if (typeof data === 'string' && !data.includes(AMOUNT_SEPARATOR)) {
    // With no unit given, a bare number is refused.
    const unit = options.modelUnit ?? options.unit ?? ''
    const list = readList(data, shape, size, { table, unit, settings: options })
    if (list?.amounts) {
      const ownUnit = table.unit(options.modelUnit ?? list.amounts.find(Boolean)!.unit)
      return (shape.order?.arrange(table, list.amounts, ownUnit) ?? list.amounts).map(entryOf)
    }
    const error = list?.refusal ?? explain(refuse('not-a-number', 0, data.length), data, options)
    return refused({ ok: false, error: reword(error, options.messages) }, data)
  }
  const entries = typeof data === 'string' ? data.split(AMOUNT_SEPARATOR) : data
  if (!Array.isArray(entries) || entries.length !== size) return refused(notAnAmount(options))
  return Array.from(entries, (entry: unknown) => {
    const read = readData(table, entry, options)
    return read.ok ? entryOf(read.quantity) : { ...read, text: typeof entry === 'string' ? entry : '' }
  })
}

/**
 * Parses the boxes of a form that was submitted before hydration. An unchanged box keeps its `stored` amount, as its
 * text is rounded.
 */
export function readStaticEntries(
  rules: GroupRules,
  submitted: StaticEntry,
  stored: readonly ReadEntry[],
): ReadEntry[] {
  const { table, shape, size, options } = rules
  const { order } = shape
  const context: FieldContext = {
    table,
    unit: submitted.unit,
    settings: { ...options, locale: submitted.locale },
  }
  const [texts, shown] = [submitted.text.split(BOX_SEPARATOR), submitted.shown.text.split(BOX_SEPARATOR)]
  if (texts.length !== size) return readEntries(rules, [])
  const direction = order?.direction(context)
  const storedUnit =
    options.modelUnit ?? stored.flatMap((entry) => (entry.ok && entry.quantity?.unit) || [])[0]
  const isSameUnit = submitted.unit === submitted.shown.unit
  const isReversed =
    storedUnit && (isSameUnit || options.modelUnit) && order?.isReversed(table.unit(storedUnit), direction!)
  const inOtherOrder = <Item>(items: readonly Item[]): Item[] =>
    isReversed ? items.toReversed() : [...items]

  function readBox(text: string, index: number): ReadEntry {
    if (isSameUnit && text === shown[index]) return inOtherOrder(stored)[index]!
    const meaning = boxOf(shape, size).read([text], context)
    if (meaning.refusal) return { ok: false, error: reword(meaning.refusal, options.messages), text }
    return entryOf(aligned(meaning.quantity))
  }

  function aligned(amount: Quantity | null): Quantity | null {
    if (!order || options.modelUnit) return amount
    return order.align(table, amount, isReversed ? table.unit(storedUnit!) : direction!)
  }

  const amounts = texts.map((text) => readList(text, shape, size, context)?.amounts).find(Boolean)
  if (!amounts) return inOtherOrder(texts.map(readBox))
  return inOtherOrder((order?.arrange(table, amounts, direction!) ?? amounts).map(aligned).map(entryOf))
}

/**
 * Checks each entry against the limits, and a range's order. Messages state limits in `shownUnit`, if the user saw
 * one.
 */
export function checkEntries(
  rules: GroupRules,
  entries: readonly ReadEntry[],
  shownUnit?: string,
): GroupResult {
  const { table, shape, options } = rules
  const forEach = { ...options, required: options.required && !shape.order }
  const quantities: (Quantity | null)[] = []
  for (const [index, entry] of entries.entries()) {
    const checked = checkLimits(table, entry, forEach, shownUnit)
    if (!checked.ok) return { ok: false, error: checked.error, index }
    quantities.push(checked.quantity)
  }
  const first = quantities.find(Boolean)
  const ownUnit = options.modelUnit ?? first?.unit ?? table.units[0].id
  const context = { table, unit: shownUnit ?? options.unit ?? ownUnit, settings: options }
  const error = first
    ? shape.order?.error(quantities, 1, table.unit(ownUnit), context)
    : amountError(table, null, ownUnit, options)
  if (error) return { ok: false, error, index: first ? 1 : 0 }
  return {
    ok: true,
    quantities,
    value: quantities.map((amount) => outputOf(table, amount, options)),
  }
}
