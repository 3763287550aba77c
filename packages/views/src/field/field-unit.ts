import { computed, signal, type Signal } from '@preact/signals-core'
import { checkChoice } from '../units/choices.js'
import { joinParts, type Table, type Unit } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import { chooseUnit, createPick, resolveUnit, type UnitPick } from '../view/display-unit.js'
import { internalsOf, type ViewInternals } from '../view/view.js'
import type { AnyFieldProps } from './types.js'

/** Which unit a field shows. */
export interface FieldUnit {
  /** The display unit, or `'best'`. */
  choice(): string
  shown(): string
  pick(unit: string): void
  /** Picks the unit that was typed, if it is on offer. */
  adopt(typed?: readonly Unit[]): void
  /** Holds an automatic unit still, or lets it go. */
  hold(still: boolean): void
  /** Takes new props. `isNews` says that the model changed from outside. */
  receive(isNews: boolean): void
  /** Tells the application of a unit that it did not set itself. */
  report(): void
  reset(): void
}

export const createFieldUnit = (
  table: Table,
  settings: () => AnyFieldProps,
  quantity: () => Quantity | null,
): FieldUnit => {
  let lastUnitProp = settings().unit
  /** The `unit` prop, or a pick made since. While there is one, the preferences have no say. */
  const fixedUnit = signal(lastUnitProp)
  /** The unit of the last value from outside. A unit that is typed but not on offer is shown converted. */
  const enteredUnit = signal(quantity()?.unit)
  /** The amount that an automatic unit goes by while the field has focus. */
  const amountAtFocus = signal<Quantity | null>()
  const ownPick = signal<UnitPick>()

  const view = (): ViewInternals | undefined => settings().view && internalsOf(settings().view!)
  /** A view keeps the pick itself, so that all widgets on it agree. */
  const personsPick = (): Signal<UnitPick | undefined> => view()?.pick ?? ownPick
  const decidingAmount = (): Quantity | null =>
    amountAtFocus.value === undefined ? quantity() : amountAtFocus.value
  const homeUnit = (): string | undefined => {
    const home = view()?.entered ?? settings().modelUnit ?? enteredUnit.value
    return home && checkChoice(table, home)
  }

  const choice = computed(() =>
    chooseUnit(
      table,
      { ...settings(), unit: fixedUnit.value },
      decidingAmount(),
      homeUnit(),
      personsPick().value,
    ),
  )
  const shown = computed(() => resolveUnit(table, choice.value, settings(), decidingAmount(), homeUnit()))

  const atStart = { fixed: lastUnitProp, pick: personsPick().value, entered: enteredUnit.value }
  let lastReported = choice.value

  const pick = (unit: string): void => {
    if (fixedUnit.value) fixedUnit.value = checkChoice(table, unit)
    else personsPick().value = createPick(table, unit, settings().preferences)
  }

  return {
    choice: () => choice.value,
    shown: () => shown.value,
    pick,

    adopt(typed = []) {
      const name = joinParts(typed)
      // 6 ft, typed where feet and inches are on offer, means that unit.
      const startsWithTyped = (unit: string): boolean => `${unit}+`.startsWith(`${name}+`)
      const offered = (settings().units ?? []).map((unit) => checkChoice(table, unit))
      const match = offered.includes(name) ? name : offered.find(startsWithTyped)
      if (match && choice.value !== 'best' && !startsWithTyped(shown.value)) pick(match)
    },

    hold(still) {
      amountAtFocus.value = still ? quantity() : undefined
    },

    receive(isNews) {
      if (isNews && amountAtFocus.value === undefined)
        enteredUnit.value = quantity()?.unit ?? enteredUnit.value
      const { unit } = settings()
      // The echo of a reported unit does not fix it, or a bound field would stop following the system.
      if (unit !== lastUnitProp && unit !== lastReported) {
        fixedUnit.value = unit
        lastReported = choice.value
        if (!lastUnitProp) atStart.fixed = unit
      }
      lastUnitProp = unit
    },

    report() {
      if (lastReported === choice.value) return
      lastReported = choice.value
      settings().onUnitChange?.(lastReported)
    },

    reset() {
      fixedUnit.value = atStart.fixed
      personsPick().value = atStart.pick
      enteredUnit.value = atStart.entered
    },
  }
}
