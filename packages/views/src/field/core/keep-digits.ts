import type { Draft, DraftItem } from './draft.js'

const lacksUnit = (item: DraftItem | undefined): boolean => item?.refusal?.code === 'missing-unit'

const isBareNumber = (item: DraftItem | undefined): boolean =>
  lacksUnit(item) || (!!item && !item.refusal && !item.writtenBy && !item.typedUnits?.length)

/**
 * Returns the draft after the user selects `unit`, if the digits should stay instead of being converted. They stay
 * with `unitChange: 'keep-number'`. They also stay if a refused number fits the new unit: `70` is out of range in cm,
 * and is read as 70 in when the user selects inches.
 */
export function withDigitsKept(draft: Draft, unit: string): Draft | undefined {
  const { unitChange, readonly, disabled } = draft.config.settings()
  const entries = draft.items.map((_, index) => draft.textsAt(index))
  if (readonly || disabled || !entries.flat().join('')) return
  const keepsAll = unitChange === 'keep-number'
  const picked = draft.inUnit(unit).with({ phase: 'typing' })
  const isKept = (index: number): boolean =>
    keepsAll || isBareNumber(draft.items[index]) || !entries[index]!.join('')
  const items = draft.items.map((item, index) => (isKept(index) ? picked.read(entries[index]!) : item))
  // In a reciprocal unit the ends swap boxes, but kept digits must not move. That works only if every box keeps its
  // digits.
  const isReversed = draft.boxOrder[0] !== picked.boxOrder[0]
  if (isReversed && !items.every((_, index) => isKept(index))) return
  const next = picked.with({ items: isReversed ? items.reverse() : items })
  if (keepsAll || draft.items.some(lacksUnit) || (!draft.isAcceptable && next.isAcceptable)) return next
}
