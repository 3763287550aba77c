import { signal } from '@preact/signals-core'
import { sameData } from '../units/same-data.js'
import { checkQuantity, sameQuantity, type Table } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import { internalsOf } from '../view/view.js'
import { readModel, toModelValue, toQuantity } from './amounts.js'
import { createEchoes, type Arrival, type Content } from './echoes.js'
import type { Host } from './host.js'
import type { AnyFieldProps } from './types.js'

/*
 * A `value` prop follows the field's writes when the application gets round to it, so the field runs ahead of it. A view
 * or a form control takes each write at once, and the field shows what it holds, though a store behind it may set it back
 * with an echo.
 */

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
  /** Takes the `value` prop. */
  receive(): void
  /** What has changed the model since this was last asked, if anything but the field has. */
  takeArrival(): Arrival | undefined
  /** The last write, if the model is behind it. `isSure` says that an echo set it back. */
  ahead(): { readonly quantity: Quantity | null; readonly isSure: boolean } | undefined
  /** Whether it holds one of the field's writes, as opposed to a value of the application's own. */
  holdsOwnWrite(): boolean
  awaitsEcho(): boolean
  /** Goes back to the `value` prop. */
  stopWaiting(): void
}

/** By view, what a field last wrote to it. To the other fields on that view it is news, even if they once wrote the same. */
const lastEntered = /* @__PURE__ */ new WeakMap<object, Quantity | null>()

export function createModel(table: Table, props: () => AnyFieldProps, host: Host): Model {
  const ownAmount = signal<Quantity | null>(null)
  const refusedText = signal<string>()
  const echoes = createEchoes(table)
  const viewKey = props().view && internalsOf(props().view!).style
  /** The last `value` prop, or `undefined` while the field keeps its own value. */
  let lastValue: Content | undefined
  let lastModelUnit = props().modelUnit
  let lastDefault: Content = null
  let lastInView = props().view?.quantity ?? null
  let arrival: Arrival | undefined
  let wasSetByEcho = false

  const read = (): Quantity | null => (props().view ? props().view!.quantity : ownAmount.value)
  const stored = (): ReturnType<Model['stored']> =>
    refusedText.value ?? toModelValue(table, read(), props().modelUnit)
  /** Text stays unread, so that refused text is known again when it comes back. */
  const contentOf = (value: AnyFieldProps['value']): Content =>
    typeof value === 'string' ? value : toQuantity(table, value, props().modelUnit)
  /** A store may hand a number back as a decimal string. */
  const asWritten = (content: Content): Content =>
    echoes.includes(content) ? content : readModel(table, content, props())

  function take(content: Content, how: Arrival): void {
    const amount = readModel(table, content, props())
    wasSetByEcho = how !== 'news'
    if (content === refusedText.value || sameData(contentOf(stored()), amount)) return
    const isUnreadable = typeof amount === 'string'
    ownAmount.value = isUnreadable ? null : amount
    refusedText.value = isUnreadable ? amount : undefined
    if (arrival !== 'news') arrival = how
  }

  /** Like a native input, a field that still holds its default follows a new one. */
  function followDefault(before: Content): void {
    const holdsDefault = sameData(refusedText.value ?? ownAmount.value, readModel(table, before, props()))
    if (holdsDefault && !sameData(lastDefault, before)) take(lastDefault, 'news')
  }

  function receive(): void {
    const { view, value, defaultValue, modelUnit } = props()
    if (view) return
    const before = { value: lastValue, defaultValue: lastDefault, modelUnit: lastModelUnit }
    lastValue = value === undefined ? undefined : contentOf(value)
    lastDefault = contentOf(defaultValue)
    lastModelUnit = modelUnit
    // `undefined` after a value is a model that was cleared, not a field that keeps its own.
    if (lastValue === undefined && before.value === undefined) return followDefault(before.defaultValue)
    if (sameData(lastValue, before.value) && modelUnit === before.modelUnit) return
    const content = lastValue ?? null
    const how = echoes.hear(asWritten(content))
    const isOvertaken = how === 'echo' || (how === 'late echo' && echoes.awaited())
    if (!isOvertaken || host.takesWritesAtOnce?.()) take(content, how)
  }

  function hearView(): void {
    const quantity = read()
    if (sameQuantity(quantity, lastInView)) return
    lastInView = quantity
    const isEntered = lastEntered.get(viewKey!) === quantity
    if (isEntered) echoes.stopWaiting()
    else lastEntered.delete(viewKey!)
    arrival = isEntered ? 'news' : echoes.hear(quantity)
    wasSetByEcho = arrival !== 'news'
  }

  receive()
  arrival = undefined

  return {
    read,
    stored,
    receive,
    refusedText: () => refusedText.value,
    awaitsEcho: () => !!echoes.awaited(),
    holdsOwnWrite: () => wasSetByEcho || echoes.includes(contentOf(stored())),

    takeArrival() {
      if (viewKey) hearView()
      const taken = arrival
      arrival = undefined
      return taken
    },

    ahead() {
      const { written = '' } = echoes.awaited() ?? {}
      return typeof written === 'string' ? undefined : { quantity: written, isSure: wasSetByEcho }
    },

    stopWaiting() {
      echoes.stopWaiting()
      if (lastValue !== undefined) take(lastValue, 'news')
    },

    write(quantity, onWritten, text) {
      const { view, onChange } = props()
      const before = contentOf(stored())
      const isNew = !sameQuantity(quantity, read())
      if (!view) {
        if (isNew) ownAmount.value = checkQuantity(table, quantity)
        refusedText.value = text
      } else if (isNew) {
        view.quantity = quantity
        lastEntered.set(viewKey!, (lastInView = view.quantity))
      }
      onWritten()
      const value = stored()
      const after = contentOf(value)
      const hasChanged = !sameData(after, before)
      // A derived view may take a write late, or not at all.
      if (hasChanged || (view && isNew)) echoes.expect(hasChanged ? after : quantity)
      if (!hasChanged) return
      wasSetByEcho = false
      if (host.takesWritesAtOnce?.()) lastValue = after
      onChange?.(handOut(value))
    },
  }
}

/** A copy, as ours is frozen and a form library may tag what it holds. */
export const handOut = <Value>(value: Value): Value =>
  value && typeof value === 'object' ? { ...value } : value
