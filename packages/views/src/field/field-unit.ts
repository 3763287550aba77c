import { computed, signal, type Signal } from '@preact/signals-core'
import { checkChoice, checkOffer } from '../units/choices.js'
import { joinParts, type Table, type Unit } from '../units/table.js'
import type { Quantity } from '../units/types.js'
import { chooseUnit, createPick, resolveUnit } from '../view/display-unit.js'
import { internalsOf, restyle, type Style, type ViewInternals } from '../view/view.js'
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
  /** Takes new props. */
  receive(): void
  /** The model has changed from outside. A `new` record gets its own unit even while the field has focus. */
  followModel(amount: Quantity | null, record?: 'new'): void
  /** Tells the application of a unit that it did not set itself. */
  report(): void
  reset(): void
}

/** The unit on offer that typed units stand for, unless it is the one shown. */
export function unitToAdopt(
  table: Table,
  { units }: AnyFieldProps,
  shown: string,
  typed: readonly Unit[] = [],
): string | undefined {
  const name = joinParts(typed)
  // 6 ft, typed where feet and inches are on offer, means that unit.
  const startsWithTyped = (unit: string): boolean => `${unit}+`.startsWith(`${name}+`)
  const offered = checkOffer(table, units) ?? []
  if (!startsWithTyped(shown)) return offered.includes(name) ? name : offered.find(startsWithTyped)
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
  const ownStyle = signal<Style>({})

  const view = (): ViewInternals | undefined => settings().view && internalsOf(settings().view!)
  /** A view keeps the pick itself, so that all widgets on it agree. */
  const style = (): Signal<Style> => view()?.style ?? ownStyle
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
      style().value.pick,
    ),
  )
  const shown = computed(() => resolveUnit(table, choice.value, settings(), decidingAmount(), homeUnit()))

  /** What a form's reset restores. A unit that the application sets outlasts it. */
  const atStart = { fixed: lastUnitProp, pick: style().value.pick, entered: enteredUnit.value }
  let lastReported = choice.value
  let unansweredUnit: string | undefined
  let unreportedPick: string | undefined

  const pick = (unit: string): void => {
    unreportedPick = checkChoice(table, unit)
    if (fixedUnit.value) fixedUnit.value = unreportedPick
    else restyle(style(), { pick: createPick(table, unit, settings().preferences) })
  }

  return {
    choice: () => choice.value,
    shown: () => shown.value,
    pick,

    adopt(typed) {
      const match = unitToAdopt(table, settings(), shown.value, typed)
      if (match && choice.value !== 'best') pick(match)
    },

    hold(still) {
      amountAtFocus.value = still ? quantity() : undefined
    },

    followModel(amount, record) {
      if (record && amountAtFocus.value !== undefined) amountAtFocus.value = amount
      if (record || amountAtFocus.value === undefined) enteredUnit.value = amount?.unit ?? enteredUnit.value
    },

    receive() {
      const { unit } = settings()
      if (unit === lastUnitProp) return
      lastUnitProp = unit
      // The echo of a reported unit does not fix it, or a bound field would stop following the system.
      if (unit !== undefined && unit === unansweredUnit) return
      fixedUnit.value = atStart.fixed = unit
      lastReported = choice.value
      unansweredUnit = undefined
    },

    report() {
      const picked = unreportedPick
      unreportedPick = undefined
      if (lastReported !== choice.value) {
        unansweredUnit = lastReported = choice.value
        settings().onUnitChange?.(lastReported)
      }
      if (picked) settings().onUnitPick?.(picked)
    },

    reset() {
      fixedUnit.value = atStart.fixed
      restyle(style(), { pick: atStart.pick })
      enteredUnit.value = atStart.entered
    },
  }
}
