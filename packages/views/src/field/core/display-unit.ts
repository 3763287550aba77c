import { computed, signal, type Signal } from '@preact/signals-core'
import { checkDisplayUnit, checkAllowedUnits } from '../../units/choices.js'
import { joinParts, type UnitTable, type Unit } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import { chooseDisplayUnit, createPick, resolveUnit } from '../../view/display-unit.js'
import { internalsOf, updateViewOptions, type Style } from '../../view/view.js'
import type { AnyFieldProps } from '../types.js'

/** The entry of `units` that matches the typed units. It is `undefined` if there is none, or if it is already shown. */
export function allowedUnitForTyped(
  table: UnitTable,
  { units }: AnyFieldProps,
  shown: string,
  typed: readonly Unit[] = [],
): string | undefined {
  const name = joinParts(typed)
  // `6 ft` matches `foot+inch`.
  const startsWithTyped = (unit: string): boolean => `${unit}+`.startsWith(`${name}+`)
  const allowedUnits = checkAllowedUnits(table, units) ?? []
  if (!startsWithTyped(shown)) return allowedUnits.includes(name) ? name : allowedUnits.find(startsWithTyped)
}

/** Decides the display unit. A draft keeps its own unit until it is committed. */
export class DisplayUnitState {
  /** The `unit` prop, or a unit selected since. While it is set, the preferences are ignored. */
  readonly #fixed = signal<string>()
  /** The unit of the last external value. It is the display unit when nothing else decides. */
  readonly #entered = signal<string>()
  /** The amount when the field got focus. An automatic unit is chosen for this, so it does not change during an edit. */
  readonly #amountAtFocus = signal<Quantity | null>()
  /** Holds the selected unit. With a view it is the view's own signal, so all widgets on that view agree. */
  readonly #style: Signal<Style>
  /** What a form's reset restores. A new `unit` prop updates it, so a reset does not undo the application's choice. */
  readonly #atStart: { fixed?: string; readonly pick: Style['pick']; readonly entered?: string }
  #lastProp?: string
  #lastReported: string
  #awaitingEcho?: string
  #unreportedPick?: string

  readonly #current = computed(() => {
    const { table } = this
    const settings = this.settings()
    const amount = this.#amountAtFocus.value === undefined ? this.quantity() : this.#amountAtFocus.value
    const own =
      (settings.view && internalsOf(settings.view).entered) ?? settings.modelUnit ?? this.#entered.value
    const fallbackUnit = own && checkDisplayUnit(table, own)
    const options = { ...settings, unit: this.#fixed.value }
    const choice = chooseDisplayUnit(table, options, amount, fallbackUnit, this.#style.value.pick)
    return { choice, shown: resolveUnit(table, choice, settings, amount, fallbackUnit) }
  })

  constructor(
    private readonly table: UnitTable,
    private readonly settings: () => AnyFieldProps,
    private readonly quantity: () => Quantity | null,
  ) {
    const { unit, view } = settings()
    this.#style = view ? internalsOf(view).style : signal({})
    this.#atStart = { fixed: unit, pick: this.#style.value.pick, entered: quantity()?.unit }
    this.#fixed.value = this.#lastProp = unit
    this.#entered.value = this.#atStart.entered
    this.#lastReported = this.choice()
  }

  /** The display unit, or `'best'`. */
  choice(): string {
    return this.#current.value.choice
  }

  shown(): string {
    return this.#current.value.shown
  }

  pick(unit: string): void {
    this.#unreportedPick = checkDisplayUnit(this.table, unit)
    if (this.#fixed.value) this.#fixed.value = this.#unreportedPick
    else updateViewOptions(this.#style, { pick: createPick(this.table, unit, this.settings().preferences) })
  }

  /** Selects the unit that the user typed, if `units` allows it. */
  selectTyped(typed?: readonly Unit[], shown = this.shown()): void {
    const match = allowedUnitForTyped(this.table, this.settings(), shown, typed)
    if (match && this.choice() !== 'best') this.pick(match)
  }

  /** Stops an automatic unit from following the amount, or lets it follow again. */
  freeze(isFrozen: boolean): void {
    this.#amountAtFocus.value = isFrozen ? this.quantity() : undefined
  }

  /** Call this when the model changes externally. A `new` record changes the unit even while the field has focus. */
  followModel(amount: Quantity | null, record?: 'new'): void {
    const isHeld = this.#amountAtFocus.value !== undefined
    if (record && isHeld) this.#amountAtFocus.value = amount
    if ((record || !isHeld) && amount) this.#entered.value = amount.unit
  }

  /** Applies a changed `unit` prop. */
  applyProps(): void {
    const { unit } = this.settings()
    if (unit === this.#lastProp) return
    this.#lastProp = unit
    // A two-way binding passes back the unit that was reported. If that fixed the unit, the field would stop
    // following the system.
    if (unit !== undefined && unit === this.#awaitingEcho) return
    this.#fixed.value = this.#atStart.fixed = unit
    this.#lastReported = this.choice()
    this.#awaitingEcho = undefined
  }

  /** Calls `onUnitChange` and `onUnitPick` for a unit that the application did not set itself. */
  report(): void {
    const picked = this.#unreportedPick
    this.#unreportedPick = undefined
    if (this.#lastReported !== this.choice()) {
      this.#awaitingEcho = this.#lastReported = this.choice()
      this.settings().onUnitChange?.(this.#lastReported)
    }
    if (picked) this.settings().onUnitPick?.(picked)
  }

  reset(): void {
    this.#fixed.value = this.#atStart.fixed
    updateViewOptions(this.#style, { pick: this.#atStart.pick })
    this.#entered.value = this.#atStart.entered
  }
}
