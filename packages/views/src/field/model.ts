import { signal } from '@preact/signals-core'
import { checkQuantity, sameQuantity, type Table } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import { readModel, sameAmount, toModelValue, toQuantity } from './amounts.js'
import type { AnyFieldProps } from './types.js'

/** An amount, or text that was refused. */
type Content = Quantity | string | null

/** One face for the three forms of model: a quantity, a number in `modelUnit`, or a view. */
export interface Model {
  /** The amount as entered, which a `modelUnit` number cannot hold. */
  read(): Quantity | null
  /** The text that the application holds in place of an amount, if it does. */
  refusedText(): string | undefined
  /** What the application holds. */
  stored(): Quantity | number | string | null
  /** `onWritten` runs before the application hears of it, since that may answer at once. */
  write(quantity: Quantity | null, onWritten: () => void, refusedText?: string): void
  /** Takes the `value` prop, unless it is an echo. Returns whether it was news. */
  receive(force?: boolean): boolean
  /** Whether the application has yet to answer a write. */
  awaitsEcho(): boolean
}

const sameContent = (a: Content | undefined, b: Content | undefined): boolean =>
  typeof a === 'string' || typeof b === 'string' ? a === b : sameQuantity(a, b)

export const createModel = (table: Table, props: () => AnyFieldProps): Model => {
  const ownAmount = signal<Quantity | null>(null)
  const refusedText = signal<string>()
  /** The last `value` prop, or `undefined` while the field keeps its own value. */
  let lastValue: Content | undefined
  let lastDefault: Content = null
  /** Written and not yet echoed, oldest first. */
  let unanswered: Content[] = []

  const read = (): Quantity | null => (props().view ? props().view!.quantity : ownAmount.value)
  const stored = (): ReturnType<Model['stored']> =>
    refusedText.value ?? toModelValue(table, read(), props().modelUnit)
  /** Text stays unread, so that refused text is known again when it comes back. */
  const contentOf = (value: AnyFieldProps['value']): Content =>
    typeof value === 'string' ? value : toQuantity(table, value, props().modelUnit)

  const take = (content: Content): void => {
    const amount = readModel(table, content, props())
    const isUnreadable = typeof amount === 'string'
    ownAmount.value = isUnreadable ? null : amount
    refusedText.value = isUnreadable ? amount : undefined
  }

  /** Like a native input, a field that still holds its default follows a new one. */
  const followDefault = (before: Content): boolean => {
    const follows =
      !sameContent(lastDefault, before) &&
      sameContent(refusedText.value ?? ownAmount.value, readModel(table, before, props()))
    if (follows) take(lastDefault)
    return follows
  }

  const takeUnlessEcho = (content: Content): boolean => {
    const amount = readModel(table, content, props())
    const isEchoOf = (written: Content): boolean =>
      typeof written === 'string' || typeof amount === 'string'
        ? written === content
        : sameAmount(table, written, amount)
    const echo = unanswered.findIndex(isEchoOf)
    unanswered = echo < 0 ? [] : unanswered.slice(echo + 1)
    const isNews = echo < 0 && content !== refusedText.value && !sameContent(contentOf(stored()), amount)
    if (isNews) take(content)
    return isNews
  }

  const receive = (force?: boolean): boolean => {
    const { view, value, defaultValue } = props()
    const valueBefore = lastValue
    const defaultBefore = lastDefault
    lastValue = value === undefined || view ? undefined : contentOf(value)
    lastDefault = contentOf(defaultValue)
    if (force) unanswered = []
    // `undefined` after a value is a model that was cleared, not a field that keeps its own.
    if (lastValue === undefined && valueBefore === undefined) return followDefault(defaultBefore)
    const isUnchanged = valueBefore !== undefined && sameContent(lastValue, valueBefore)
    return (force || !isUnchanged) && takeUnlessEcho(lastValue ?? null)
  }

  receive()

  return {
    read,
    stored,
    receive,
    refusedText: () => refusedText.value,
    awaitsEcho: () => unanswered.length > 0,

    write(quantity, onWritten, text) {
      const { view, onChange } = props()
      const before = stored()
      if (!sameQuantity(quantity, read())) {
        if (view) view.quantity = quantity
        else ownAmount.value = checkQuantity(table, quantity)
      }
      if (!view) refusedText.value = text
      onWritten()
      const after = stored()
      if (after === before) return
      if (!view) unanswered.push(contentOf(after))
      onChange?.(after)
    },
  }
}
