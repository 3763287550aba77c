import { computed, signal, type Signal } from '@preact/signals-core'
import { checkChoice, checkAllowedUnits } from '../../units/choices.js'
import { joinParts, type UnitTable, type Unit } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import { chooseUnit, createPick, resolveUnit } from '../../view/display-unit.js'
import { internalsOf, restyle, type Style } from '../../view/view.js'
import type { AnyFieldProps } from '../types.js'

/** The unit on offer that typed units stand for, unless it is the one shown. */
export function unitToAdopt(
  table: UnitTable,
  { units }: AnyFieldProps,
  shown: string,
  typed: readonly Unit[] = [],
): string | undefined {
  const name = joinParts(typed)
  // 6 ft, typed where feet and inches are on offer, means that unit.
  const startsWithTyped = (unit: string): boolean => `${unit}+`.startsWith(`${name}+`)
  const allowedUnits = checkAllowedUnits(table, units) ?? []
  if (!startsWithTyped(shown)) return allowedUnits.includes(name) ? name : allowedUnits.find(startsWithTyped)
}

/** Which unit a field shows, unless a draft is in another. */
export class FieldUnit {
  /** The `unit` prop, or a pick made since. While there is one, the preferences have no say. */
  readonly #fixed = signal<string>()
  /** The unit of the last value from outside. A unit that is typed but not on offer is shown converted. */
  readonly #entered = signal<string>()
  /** The amount that an automatic unit goes by while the field has focus. */
  readonly #amountAtFocus = signal<Quantity | null>()
  /** A view keeps the pick itself, so that all widgets on it agree. */
  readonly #style: Signal<Style>
  /** What a form's reset restores. A unit that the application sets outlasts it. */
  readonly #atStart: { fixed?: string; readonly pick: Style['pick']; readonly entered?: string }
  #lastProp?: string
  #lastReported: string
  #unanswered?: string
  #unreportedPick?: string

  readonly #current = computed(() => {
    const { table } = this
    const settings = this.settings()
    const amount = this.#amountAtFocus.value === undefined ? this.quantity() : this.#amountAtFocus.value
    const own =
      (settings.view && internalsOf(settings.view).entered) ?? settings.modelUnit ?? this.#entered.value
    const home = own && checkChoice(table, own)
    const options = { ...settings, unit: this.#fixed.value }
    const choice = chooseUnit(table, options, amount, home, this.#style.value.pick)
    return { choice, shown: resolveUnit(table, choice, settings, amount, home) }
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
    this.#unreportedPick = checkChoice(this.table, unit)
    if (this.#fixed.value) this.#fixed.value = this.#unreportedPick
    else restyle(this.#style, { pick: createPick(this.table, unit, this.settings().preferences) })
  }

  /** Picks the unit that was typed, if it is on offer and is not the one that it was typed under. */
  adopt(typed?: readonly Unit[], shown = this.shown()): void {
    const match = unitToAdopt(this.table, this.settings(), shown, typed)
    if (match && this.choice() !== 'best') this.pick(match)
  }

  /** Holds an automatic unit still, or lets it go. */
  hold(still: boolean): void {
    this.#amountAtFocus.value = still ? this.quantity() : undefined
  }

  /** The model has changed from outside. A `new` record gets its own unit even while the field has focus. */
  followModel(amount: Quantity | null, record?: 'new'): void {
    const isHeld = this.#amountAtFocus.value !== undefined
    if (record && isHeld) this.#amountAtFocus.value = amount
    if ((record || !isHeld) && amount) this.#entered.value = amount.unit
  }

  /** Takes new props. */
  receive(): void {
    const { unit } = this.settings()
    if (unit === this.#lastProp) return
    this.#lastProp = unit
    // The echo of a reported unit does not fix it, or a bound field would stop following the system.
    if (unit !== undefined && unit === this.#unanswered) return
    this.#fixed.value = this.#atStart.fixed = unit
    this.#lastReported = this.choice()
    this.#unanswered = undefined
  }

  /** Tells the application of a unit that it did not set itself. */
  report(): void {
    const picked = this.#unreportedPick
    this.#unreportedPick = undefined
    if (this.#lastReported !== this.choice()) {
      this.#unanswered = this.#lastReported = this.choice()
      this.settings().onUnitChange?.(this.#lastReported)
    }
    if (picked) this.settings().onUnitPick?.(picked)
  }

  reset(): void {
    this.#fixed.value = this.#atStart.fixed
    restyle(this.#style, { pick: this.#atStart.pick })
    this.#entered.value = this.#atStart.entered
  }
}
