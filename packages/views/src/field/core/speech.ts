import { format } from '../../text/format.js'
import { localeOf } from '../../text/language.js'
import { optionsWithinLimits } from './limits.js'
import { tableFor } from './settings.js'
import type { AnyFieldProps, FieldState } from '../types.js'

type SpokenBox = Pick<FieldState, 'text' | 'amount' | 'error' | 'validity'> & { readonly name?: string }

/** The boxes of a group, or the whole field as one box. The boxes of a mixed unit have no amounts of their own. */
function amountBoxesOf(state: FieldState): readonly SpokenBox[] {
  const { boxes } = state as { boxes?: readonly SpokenBox[] }
  return boxes && 'amount' in boxes[0]! ? boxes : [state]
}

/** In a group, starts a message with the name of the box at fault. */
export function withBoxName(state: FieldState, message: string): string {
  const name = amountBoxesOf(state).find((box) => box.error)?.name
  return name ? `${name}: ${message}` : message
}

/** The amounts whose text has changed, in words. In a group each starts with its box's name, as it may not be the focused box. */
export function spokenChange(before: FieldState, now: FieldState, settings: AnyFieldProps): string {
  if (now.error || now.record !== before.record) return ''
  const [table, { unit }, old] = [tableFor(settings), now, amountBoxesOf(before)]
  const isChanged = ({ text, amount }: SpokenBox, index: number): boolean =>
    text !== old[index]?.text || (unit !== before.unit && !!amount)
  // Unreadable text has no amount, and is not blank either.
  const changed = amountBoxesOf(now)
    .filter(isChanged)
    .filter(({ amount, validity }) => amount || !validity)
  const { noAmount = 'No amount' } = localeOf(settings).sentences ?? {}
  if (changed.length > 0 && !now.amount && changed.length === old.length) return noAmount
  return changed
    .map(({ name, amount }) => {
      const words = amount
        ? format(table, amount, {
            ...optionsWithinLimits(table, amount, unit, settings),
            unitDisplay: 'long',
          })
        : noAmount
      return name ? `${name} ${words}` : words
    })
    .join(', ')
}
