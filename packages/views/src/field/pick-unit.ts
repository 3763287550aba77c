import { drawnOrder, entryAt, isAcceptable, readItem, type Context, type Draft, type Item } from './draft.js'

const lacksUnit = (item: Item | undefined): boolean => item?.refusal?.code === 'missing-unit'

const isBareNumber = (item: Item | undefined): boolean =>
  lacksUnit(item) || (!!item && !item.refusal && !item.writtenBy && !item.typedUnits?.length)

/**
 * The draft that a person's pick of `unit` makes, if the digits stay. They do with `keep-number`, and for bare numbers that
 * were refused and fit the new unit, since those were in that unit all along.
 */
export function withDigitsKept(context: Context, draft: Draft, unit: string): Draft | undefined {
  const { unitChange, readonly, disabled } = context.settings()
  const keepsAll = unitChange === 'keep-number'
  const entries = draft.items.map((_, index) => entryAt(context, draft, index))
  if (readonly || disabled || !entries.flat().join('')) return

  const picked: Draft = { ...draft, phase: 'typing', unit, startUnit: unit, hasTypedUnit: false }
  const items = draft.items.map((item, index) =>
    keepsAll || isBareNumber(item) ? readItem(context, picked, entries[index]!) : item,
  )
  // Digits stay in their boxes, though a range's ends change places. An end that keeps its amount could not.
  const isReversed = drawnOrder(context, draft)[0] !== drawnOrder(context, picked)[0]
  if (isReversed && items.some((item, index) => item === draft.items[index] && entries[index]!.join('')))
    return
  const next = {
    ...picked,
    items: isReversed ? items.map((item) => item ?? readItem(context, picked, [''])).reverse() : items,
  }
  const isCorrected =
    draft.items.some(lacksUnit) || (!isAcceptable(context, draft) && isAcceptable(context, next))
  return keepsAll || isCorrected ? next : undefined
}
