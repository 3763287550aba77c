import { signal } from '@preact/signals-core'
import { sameData } from '../units/same-data.js'
import { checkQuantity, sameQuantity, type Table } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import { internalsOf } from '../view/view.js'
import { readModel, toModelValue, toQuantity } from './amounts.js'
import type { Amounts, Stored } from './control.js'
import type { Layout } from './draft.js'
import type { Host } from './host.js'
import type { AnyFieldProps } from './types.js'
import { createWriteHistory, type Arrival, type Content, type Contents, type Write } from './write-history.js'

/** One interface to the three forms of model: quantities, numbers in `modelUnit`, or a view. */
export interface Model {
  /** The last write while it is unanswered, and otherwise the application's value. Amounts are as they were entered. */
  contents(): Contents
  /** The same, with `null` for refused text. */
  amounts(): Amounts
  /** What a form's reset restores. */
  defaults(): Amounts
  /** The same contents in the application's form. */
  stored(contents?: Contents): Stored[]
  /** Returns what the model took, which a derived view may have changed. */
  write(contents: Contents): Contents
  /** The person's last write if the application's value is its echo, and otherwise that value. */
  entered(): Contents
  /** Takes the `value` prop. */
  receive(): void
  /** What has changed the model since this was last asked, if anything but the field has. */
  takeArrival(): Arrival | undefined
  /** Whether it holds something that was written since the last commit. */
  holdsCurrentEdit(): boolean
  endEdit(): void
  awaitsEcho(): boolean
  /** Goes back to the application's value. */
  stopWaiting(): void
  /** The same, and forgets all writes. A field that keeps its own value starts a `new` record at its default. */
  forget(record?: 'new'): void
}

export const amountsOf = (contents: Contents): Amounts =>
  contents.map((content) => (typeof content === 'string' ? null : content))

/** A copy, as ours is frozen and a form library may tag what it holds. */
export const handOut = (value: Stored): Stored => (value && typeof value === 'object' ? { ...value } : value)

/** By view, what a field last wrote to it. To the other fields on that view it is external, even if they once wrote the same. */
const lastEntered = /* @__PURE__ */ new WeakMap<object, Quantity | null>()

export function createModel(table: Table, layout: Layout, props: () => AnyFieldProps, host: Host): Model {
  const read = (content: Content): Content => readModel(table, content, props())
  /** Text stays unread, so that refused text is known again when it comes back. */
  const contentOf = (value: Stored): Content =>
    typeof value === 'string' ? value : toQuantity(table, value, props().modelUnit)
  const contentsOf = (value: unknown): Contents => layout.entriesOf(value, props()).map(contentOf)
  const givenValue = (): Contents | undefined =>
    props().view || props().value === undefined ? undefined : contentsOf(props().value)

  const history = createWriteHistory(table, read)
  const viewKey = props().view && internalsOf(props().view!).style
  /** The last `value` prop, or `undefined` while the field keeps its own value. */
  let given = givenValue()
  let givenDefault = contentsOf(props().defaultValue)
  let givenModelUnit = props().modelUnit
  let lastInView = props().view?.quantity ?? null
  let arrival: Arrival | undefined
  /** The last write, as it was entered, once the application's value answers it. */
  let echoed: Contents | undefined
  let lastWritten: Contents | undefined
  /** A view holds the contents itself, apart from a write that a derived view has not taken. */
  const own = signal(viewKey ? undefined : (given ?? givenDefault).map(read))

  const contents = (): Contents => own.value ?? [props().view!.quantity]
  const stored = (list = contents()): Stored[] =>
    list.map((each) => (typeof each === 'string' ? each : toModelValue(table, each, props().modelUnit)))
  const asStored = (list: Contents): Contents => stored(list).map(contentOf)
  let initial = amountsOf(contents())

  /** An entry that is as it was written keeps the unit that it was entered in. */
  function take(value: Contents, how: Arrival): void {
    const [before, held] = [contents(), asStored(contents())]
    const next = value.map((each, index) =>
      each === held[index] || sameData(read(each), held[index]) ? before[index]! : read(each),
    )
    if (sameData(next, before)) return
    if (next.length !== before.length) initial = amountsOf(next)
    own.value = next
    if (arrival !== 'external') arrival = how
  }

  /** Says what a value is, and whether a later write is still pending. */
  function classify(value: Contents): { how: Arrival; isOvertaken: boolean } {
    const write: Write | undefined = history.match(value)
    const isLast = write === history.last()
    const how = !write ? 'external' : write.isPending || write.isAnswered ? 'echo' : 'late echo'
    if (write) Object.assign(write, { isAnswered: true, isPending: false })
    else history.stopWaiting()
    echoed = write && isLast ? lastWritten : undefined
    return { how, isOvertaken: !!history.last()?.isPending }
  }

  /** Like a native input, a field that still holds its default follows a new one. */
  function followDefault(before: Contents): void {
    if (sameData(givenDefault, before)) return
    if (sameData(contents(), before.map(read)) || givenDefault.length !== before.length)
      take(givenDefault, 'external')
  }

  function receive(): void {
    const before = { given, givenDefault, givenModelUnit }
    given = givenValue()
    givenDefault = contentsOf(props().defaultValue)
    givenModelUnit = props().modelUnit
    if (viewKey) return
    // `undefined` after a value is a model that was cleared, not a field that keeps its own.
    if (!given && !before.given) return followDefault(before.givenDefault)
    if (sameData(given, before.given) && givenModelUnit === before.givenModelUnit) return
    const value = given ?? contentsOf(null)
    const { how, isOvertaken } = classify(value)
    if (!isOvertaken || host.takesWritesAtOnce?.()) take(value, how)
  }

  function watchView(): void {
    const { quantity } = props().view!
    if (sameQuantity(quantity, lastInView)) return
    lastInView = quantity
    const isFromOtherField = lastEntered.get(viewKey!) === quantity
    if (!isFromOtherField) lastEntered.delete(viewKey!)
    const { how, isOvertaken } = classify(isFromOtherField ? [] : [quantity])
    arrival = how
    if (!isOvertaken) own.value = undefined
  }

  function writeView(quantity: Quantity | null): Contents {
    const view = props().view!
    const before = view.quantity
    if (!sameQuantity(quantity, before)) {
      view.quantity = quantity
      lastEntered.set(viewKey!, (lastInView = view.quantity))
    }
    const isTaken = sameQuantity(quantity, before) || !sameQuantity(view.quantity, before)
    own.value = isTaken ? undefined : [quantity]
    return [view.quantity]
  }

  function write(next: Contents): Contents {
    // The store has answered this very write, and would only round it again. A held value may be a device's, though.
    if (echoed && sameData(next, echoed) && !props().holdWhileEditing) return next
    const [shown, held] = [stored(), stored(viewKey && [lastInView])]
    if (!viewKey)
      own.value = next.map((each) => (typeof each === 'string' ? each : checkQuantity(table, each)))
    const taken = viewKey ? writeView(amountsOf(next)[0]!) : next
    if (!sameData(stored(), shown)) {
      history.add(asStored((lastWritten = contents())))
      echoed = undefined
    }
    if (sameData(stored(taken), held)) return taken
    if (host.takesWritesAtOnce?.()) given = asStored(taken)
    props().onChange?.(layout.toValue(stored(taken).map(handOut)) as never)
    return taken
  }

  function stopWaiting(): void {
    history.stopWaiting()
    if (viewKey) own.value = undefined
    else if (given) take(given, 'external')
  }

  return {
    contents,
    stored,
    write,
    receive,
    stopWaiting,
    amounts: () => amountsOf(contents()),
    entered: () => echoed ?? contents(),
    defaults: () => (props().defaultValue === undefined ? initial : amountsOf(givenDefault.map(read))),
    awaitsEcho: () => !!history.last()?.isPending,
    holdsCurrentEdit: () => history.isOfCurrentEdit(asStored(contents())),
    endEdit: history.endEdit,

    takeArrival() {
      if (viewKey) watchView()
      const taken = arrival
      arrival = undefined
      return taken
    },

    forget(record) {
      stopWaiting()
      history.clear()
      echoed = undefined
      if (!record) return
      if (!viewKey && !given) take(givenDefault, 'external')
      initial = amountsOf(contents())
    },
  }
}
