import { signal } from '@preact/signals-core'
import { writeStoredForm } from '../../text/stored-form.js'
import type { Table, Unit } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import { sameAmount, toModelValue } from '../amounts.js'
import type { Arrival } from '../echoes.js'
import type { Host } from '../host.js'
import { createModel, handOut, type Model } from '../model.js'
import type { AnyFieldProps } from '../types.js'
import { BETWEEN_AMOUNTS, type Amounts, type GroupSettings, type Order, type Stored } from './types.js'

/*
 * Each entry of the application's array has a model of its own, which tells its echoes from news. An editor's write is
 * only a proposal. `send` hands them all over as one array, so the application never sees half of a list, and it is the
 * one place that keeps crossed ends back.
 */

export interface GroupModel {
  /** What each entry's editor takes for its model. */
  readonly entries: readonly Model[]
  /** The unit in which the ends ascend. Like a limit, they mean what they do in their own. */
  direction(): Unit | undefined
  /** Takes the `value` prop. Returns whether none of it answers the person's writes. */
  receive(): boolean
  /** Looks for what has changed from outside. Returns whether any entry has news. */
  hear(): boolean
  /** `'refused'` lets crossed ends through, for `keepRefused`. A `'default'` is the application's own, whatever it is. */
  send(what?: 'refused' | 'default'): void
  /** Whether it has crossed ends that the application was not given. */
  holdsBack(): boolean
  /** Forgets them. */
  withdraw(): void
  /** The amounts as they were when the person last finished. */
  settled(): Amounts
  /** The person has finished. Returns whether the application now holds something else. */
  settle(): boolean
  /** What the application holds, without refused text. */
  value(): Stored[] | null
  /** The application's own amount for an entry, short of any write that it has yet to answer. */
  given(index: number): Stored | undefined
  readonly whole: Pick<Model, 'stored' | 'awaitsEcho' | 'holdsOwnWrite' | 'stopWaiting'>
}

interface Proposal {
  readonly quantity: Quantity | null
  readonly text?: string
}

export interface GroupModelSetUp {
  readonly table: Table
  readonly host: Host
  readonly settings: () => GroupSettings
  readonly entrySettings: readonly (() => AnyFieldProps)[]
  readonly order: Order | undefined
  /** The unit that the person is entering amounts in. */
  readonly shownDirection: () => Unit
  /** Whether `null` would bring back as many boxes as there are. */
  readonly mayBeNull: () => boolean
}

export function createGroupModel(setUp: GroupModelSetUp): GroupModel {
  const { table, host, settings, entrySettings, order } = setUp
  const models = entrySettings.map((own) => createModel(table, own, host))
  const proposals = models.map(() => signal<Proposal>())
  const arrivals: (Arrival | undefined)[] = []
  const held = (): Amounts => models.map((model) => model.read())
  const firstUnit = (): string | undefined => held().find(Boolean)?.unit
  const enteredUnit = signal(firstUnit())
  let settled = held()
  let lastGiven = givenForms()
  let wasNull = !(settings().values ?? settings().defaultValues)?.length
  let hasProposed = false

  function givenForms(): string[] {
    return entrySettings.map((own) => writeStoredForm(own().value ?? null))
  }

  function direction(): Unit | undefined {
    const name = settings().modelUnit ?? enteredUnit.value
    return name ? table.unit(name) : undefined
  }

  const isCrossed = (ends: Amounts): boolean =>
    !!order?.isCrossed(table, ends, direction() ?? setUp.shownDirection())
  const asModel = (values: Stored[]): Stored[] | null =>
    wasNull && setUp.mayBeNull() && values.every((value) => value === null) ? null : values.map(handOut)
  const inModelUnit = (amounts: Amounts): Stored[] =>
    amounts.map((amount) => toModelValue(table, amount, settings().modelUnit))
  const isSame = (a: Amounts, b: Amounts): boolean =>
    `${inModelUnit(a).map(writeStoredForm)}` === `${inModelUnit(b).map(writeStoredForm)}`
  const formValue = (): string => models.map((model) => writeStoredForm(model.stored())).join(BETWEEN_AMOUNTS)

  const entries = models.map((model, index): Model => {
    const proposal = proposals[index]!
    return {
      ...model,
      read: () => (proposal.value ? proposal.value.quantity : model.read()),
      refusedText: () => (proposal.value ? proposal.value.text : model.refusedText()),
      ahead: () => (proposal.value ? undefined : model.ahead()),
      receive() {},
      stopWaiting() {},
      takeArrival() {
        const arrival = arrivals[index]
        arrivals[index] = undefined
        return arrival
      },
      write(quantity, onWritten, text) {
        if (quantity) enteredUnit.value ??= setUp.shownDirection().id
        proposal.value = { quantity, text }
        hasProposed = true
        onWritten()
      },
    }
  })

  /** An echo may have set an entry back, which must not undo what the person last put there. */
  function latest(model: Model): Proposal {
    const ahead = model.ahead()
    return ahead?.isSure
      ? { quantity: ahead.quantity }
      : { quantity: model.read(), text: model.refusedText() }
  }

  /** An end that was only aligned with the other is as it was again, once that edit is taken back. */
  function standing(model: Model, index: number): Proposal {
    const { quantity, text } = latest(model)
    return { text, quantity: sameAmount(table, quantity, settled[index]!) ? settled[index]! : quantity }
  }

  /** Ends in units that run opposite ways would change their meaning when one of them was opened. */
  const aligned = ({ quantity, text }: Proposal): Proposal => ({
    text,
    quantity:
      order && !settings().modelUnit && quantity ? order.align(table, quantity, direction()!) : quantity,
  })

  function send(what?: 'refused' | 'default'): void {
    if (!hasProposed) return
    hasProposed = false
    const next = models.map((model, index) => proposals[index]!.value ?? standing(model, index))
    const amounts = next.map(({ quantity }) => quantity)
    const isApplicationsOwn = what === 'default' || isSame(amounts, settled)
    const isRefused = !what && !isApplicationsOwn && isCrossed(amounts)
    if (what === 'default') enteredUnit.value = amounts.find(Boolean)?.unit
    proposals.forEach((proposal, index) => (proposal.value = isRefused ? next[index] : undefined))
    if (isRefused && isCrossed(settled)) return
    const before = formValue()
    const sent: readonly Proposal[] = isRefused
      ? settled.map((quantity) => ({ quantity }))
      : isApplicationsOwn
        ? next
        : next.map(aligned)
    sent.forEach(({ quantity, text }, index) => models[index]!.write(quantity, () => {}, text))
    if (formValue() !== before) settings().onValues?.(asModel(models.map((model) => model.stored())))
  }

  const withdraw = (): void => proposals.forEach((proposal) => (proposal.value = undefined))

  function takeArrivals(): void {
    models.forEach((model, index) => {
      const arrival = model.takeArrival()
      if (arrivals[index] !== 'news') arrivals[index] = arrival ?? arrivals[index]
    })
  }

  return {
    entries,
    direction,
    send,
    withdraw,
    holdsBack: () => proposals.some((proposal) => proposal.value),
    settled: () => settled,
    value: () => asModel(inModelUnit(held())),
    given: (index) => entrySettings[index]!().value,

    receive() {
      const { values } = settings()
      if (values?.every((value) => value === null)) wasNull = values.length === 0
      const before = lastGiven
      lastGiven = givenForms()
      models.forEach((model) => model.receive())
      takeArrivals()
      const changed = lastGiven.flatMap((form, index) => (form === before[index] ? [] : [index]))
      return changed.length > 0 && changed.every((index) => arrivals[index] === 'news')
    },

    hear() {
      takeArrivals()
      const news = models.map((_, index) => arrivals[index] === 'news')
      if (!news.includes(true)) return false
      withdraw()
      settled = settled.map((amount, index) => (news[index] ? models[index]!.read() : amount))
      enteredUnit.value = firstUnit()
      return true
    },

    settle() {
      const before = settled
      settled = models.map((model) => latest(model).quantity)
      return !isSame(settled, before)
    },

    whole: {
      stored: () => (models.every((model) => model.stored() === null) ? null : formValue()),
      awaitsEcho: () => models.some((model) => model.awaitsEcho()),
      holdsOwnWrite: () => models.some((model) => model.holdsOwnWrite()),
      stopWaiting: () => models.forEach((model) => model.stopWaiting()),
    },
  }
}
