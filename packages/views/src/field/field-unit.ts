import { computed, signal } from '@preact/signals-core'
import { checkChoice } from '../units/choices.js'
import { joinParts, type Table, type Unit } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import { chooseUnit, createPick, resolveUnit, type Pick } from '../view/display-unit.js'
import { internalsOf } from '../view/view.js'
import type { AnyFieldProps } from './types.js'

/** Which unit a field shows. */
export interface FieldUnit {
  /** The display unit, or `'best'`. */
  choice(): string
  shown(): string
  pick(unit: string): void
  /** Picks the unit that was typed, if it is on offer. */
  adopt(typed: readonly Unit[]): void
  /** Holds an automatic unit still, or lets it go. */
  hold(still: boolean): void
  /** Takes new props. `news` says that the model changed from outside. */
  receive(news: boolean): void
  /** Tells the application of a unit that it did not set itself. */
  report(): void
  reset(): void
}

export function createFieldUnit(
  table: Table,
  settings: () => AnyFieldProps,
  quantity: () => Quantity | null,
): FieldUnit {
  const view = (): ReturnType<typeof internalsOf> | undefined =>
    settings().view && internalsOf(settings().view!)
  let given = settings().unit
  const fixed = signal(given)
  const ownPick = signal<Pick>()
  const picked = (): typeof ownPick => view()?.pick ?? ownPick
  /** Only a value from outside moves it: a unit that is typed but not on offer is shown converted. */
  const entered = signal(quantity()?.unit)
  const held = signal<[Quantity | null]>()
  const home = (): string | undefined => view()?.entered ?? settings().modelUnit ?? entered.value
  const basis = (): Quantity | null => (held.value ? held.value[0] : quantity())
  const choice = computed(() =>
    chooseUnit(
      table,
      { ...settings(), unit: fixed.value },
      basis(),
      home() && checkChoice(table, home()!),
      picked().value,
    ),
  )
  const shown = computed(() => resolveUnit(table, choice.value, settings(), basis(), home()))
  let initial = [given, picked().value, entered.value] as const
  let reported = choice.value

  function pick(unit: string): void {
    if (fixed.value) fixed.value = checkChoice(table, unit)
    else picked().value = createPick(table, unit, settings().preferences)
  }

  return {
    choice: () => choice.value,
    shown: () => shown.value,
    pick,
    adopt(typed) {
      const name = joinParts(typed)
      const offered = (settings().units ?? []).map((unit) => checkChoice(table, unit))
      // 6 ft, typed where feet and inches are on offer, means that unit.
      const match =
        offered.find((unit) => unit === name) ?? offered.find((unit) => unit.startsWith(name + '+'))
      if (match && choice.value !== 'best' && !`${shown.value}+`.startsWith(name + '+')) pick(match)
    },
    hold(still) {
      held.value = still ? [quantity()] : undefined
    },
    receive(news) {
      if (news && !held.value) entered.value = quantity()?.unit ?? entered.value
      const { unit } = settings()
      // The echo of a reported unit does not fix it, or a bound field would stop following the system.
      if (unit !== given && (!unit || unit !== reported)) {
        fixed.value = unit
        reported = choice.value
        if (!given) initial = [unit, initial[1], initial[2]]
      }
      given = unit
    },
    report() {
      if (reported !== choice.value) settings().onUnitChange?.((reported = choice.value))
    },
    reset() {
      ;[fixed.value, picked().value, entered.value] = initial
    },
  }
}
