import type { Draft, Item } from './draft.js'

const lacksUnit = (item: Item | undefined): boolean => item?.refusal?.code === 'missing-unit'

const isBareNumber = (item: Item | undefined): boolean =>
  lacksUnit(item) || (!!item && !item.refusal && !item.writtenBy && !item.typedUnits?.length)

/**
 * The draft that a person's pick of `unit` makes, if the digits stay. They do with `keep-number`, and for bare numbers that
 * were refused and fit the new unit, since those were in that unit all along.
 */
export function withDigitsKept(draft: Draft, unit: string): Draft | undefined {
  const { unitChange, readonly, disabled } = draft.context.settings()
  const entries = draft.items.map((_, index) => draft.entryAt(index))
  if (readonly || disabled || !entries.flat().join('')) return
  const keepsAll = unitChange === 'keep-number'
  const picked = draft.inUnit(unit).with({ phase: 'typing' })
  const isKept = (index: number): boolean =>
    keepsAll || isBareNumber(draft.items[index]) || !entries[index]!.join('')
  const items = draft.items.map((item, index) => (isKept(index) ? picked.read(entries[index]!) : item))
  // Digits stay in their boxes, though a range's ends change places. An end that keeps its amount could not.
  const isReversed = draft.drawnOrder[0] !== picked.drawnOrder[0]
  if (isReversed && !items.every((_, index) => isKept(index))) return
  const next = picked.with({ items: isReversed ? items.reverse() : items })
  if (keepsAll || draft.items.some(lacksUnit) || (!draft.isAcceptable && next.isAcceptable)) return next
}
