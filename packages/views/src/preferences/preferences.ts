import { batch, computed, signal, type Signal } from '@preact/signals-core'
import type { FormatOptions } from '../text/format.js'
import type { LanguageOptions, LanguagePack } from '../text/language.js'
import { checkLocale, DEFAULT_LOCALE } from '../text/locale.js'
import { checkPrecision, type Precision } from '../text/precision.js'
import { mergeByUnit, purposeOf, allowedUnitsOf } from '../text/purpose.js'
import { checkDisplayUnit, ifAllowed } from '../units/choices.js'
import { kindOfTable, tableOf, type KindOf } from '../units/kind.js'
import { throwExpected } from '../units/throw-expected.js'
import { sameData } from '../units/same-data.js'
import { checkQuantity, smallest, type UnitTable } from '../units/table.js'
import type { DisplayUnit, Quantity, UnitName, UnitSystem } from '../units/types.js'
import { localeKeys, systemOfRegion, SYSTEMS } from './locale-keys.js'
import type { PreferredUnit, UsageOptions } from './preferred-unit.js'
import { fixedDisplay, liveDisplay, type UnitDisplay } from './unit-display.js'
import { counterpartFor, namedUnit, ownUnitIn, type UnitRequest, type UnitsByKind } from './unit-for.js'

/** A field's options for choosing a unit. */
interface ColumnOptions<U extends string> {
  readonly units?: readonly DisplayUnit<U>[]
  readonly systemUnits?: { readonly [System in UnitSystem]?: DisplayUnit<U> }
  readonly usage?: string
  /** A typical amount, for a `usage` whose unit depends on size. */
  readonly near?: Quantity<U>
}

/**
 * Preferences as they are saved.
 * @example
 * const saved: PreferencesJSON = { system: 'us', locale: 'en-US', units: { mass: 'kilogram' } }
 */
export interface PreferencesJSON {
  /** The locale's system, if left out. */
  readonly system?: UnitSystem
  readonly locale?: string
  /** Display units by the id of a kind or purpose. They override `system`. */
  readonly units?: UnitsByKind
}

const checkSystem = (system?: UnitSystem): UnitSystem | undefined =>
  system === undefined || SYSTEMS.includes(system)
    ? system
    : throwExpected("a `system` of 'metric', 'us' or 'uk'", system)

function checkTag(tag: string): string {
  checkLocale(tag)
  return tag.replaceAll('_', '-')
}

const checkUnits = (units: UnitsByKind): UnitsByKind =>
  units &&
  typeof units === 'object' &&
  !Array.isArray(units) &&
  Object.values(units).every((unit) => typeof unit === 'string')
    ? Object.freeze({ ...units })
    : throwExpected('unit ids by kind id', units)

/**
 * A person's system of units, locale and unit for each kind. Views that are given it follow it.
 * @example
 * const preferences = new UnitPreferences({ system: 'us' })
 * const height = new Length(180, 'centimetre', { preferences })
 * height.unit // 'inch'
 */
export class UnitPreferences {
  readonly #chosenSystem: Signal<UnitSystem | undefined>
  readonly #locale: Signal<string>
  readonly #units: Signal<UnitsByKind>
  readonly #defaults: Signal<UnitsByKind>
  readonly #languages: Signal<readonly LanguagePack[]>
  readonly #precision: Signal<Precision | undefined>
  readonly #systemChanges = signal(0)
  /** Counts the changes to `units` for each kind or purpose id. */
  readonly #unitChanges = signal<ReadonlyMap<string, number>>(new Map())
  readonly #usages: PreferredUnit | undefined
  readonly #keys = computed(() => localeKeys(this.locale))
  readonly #system = computed(
    () => this.#chosenSystem.value ?? this.#keys.value.system ?? systemOfRegion(this.#keys.value.region),
  )

  /** Everything that a view's text depends on, in one signal. Each extra signal slows a change of system. */
  readonly #choices = computed(() => ({
    system: this.system,
    namedSystem: this.#chosenSystem.value ?? this.#keys.value.system,
    keys: this.#keys.value,
    units: this.units,
    defaults: this.defaults,
    locale: this.locale,
    languages: this.languages,
    precision: this.precision,
  }))

  /** Pass `usages: preferredUnit` to enable the `usage` option of fields. CLDR's table is bundled only if you do. */
  constructor(
    options: PreferencesJSON &
      Pick<LanguageOptions, 'languages'> & {
        readonly usages?: PreferredUnit
        readonly defaults?: UnitsByKind
        readonly precision?: Precision
      } = {},
  ) {
    this.#chosenSystem = signal(checkSystem(options.system))
    this.#locale = signal(checkTag(options.locale ?? DEFAULT_LOCALE))
    this.#units = signal(checkUnits(options.units ?? {}))
    this.#defaults = signal(checkUnits(options.defaults ?? {}))
    this.#languages = signal(Object.freeze([...(options.languages ?? [])]))
    this.#precision = signal(checkPrecision(options.precision))
    this.#usages = options.usages
  }

  /** @internal Vue must not wrap it: its proxies cannot reach private fields. */
  get __v_skip(): true {
    return true
  }

  /** @internal The usages that are known for a kind, or `undefined` if there is no table of usages. */
  usagesFor(table: UnitTable): string[] | undefined {
    return this.#usages?.usagesFor?.(table)
  }

  /** Assign `undefined` to follow the locale again. */
  get system(): UnitSystem {
    return this.#system.value
  }
  set system(system: UnitSystem | undefined) {
    this.#change(this.#chosenSystem, checkSystem(system))
  }

  get locale(): string {
    return this.#locale.value
  }
  set locale(locale: string) {
    this.#change(this.#locale, checkTag(locale))
  }

  /** The language packs. They are code, so they are not saved. To add one, assign a new list. */
  get languages(): readonly LanguagePack[] {
    return this.#languages.value
  }
  set languages(languages: readonly LanguagePack[]) {
    this.#languages.value = Object.freeze([...languages])
  }

  /** The default precision of views and widgets. The application sets it, so it is not saved. */
  get precision(): Precision | undefined {
    return this.#precision.value
  }
  set precision(precision: Precision | undefined) {
    this.#precision.value = checkPrecision(precision)
  }

  /** The application's default units, by the id of a kind or purpose. `units` overrides them. They are not saved. */
  get defaults(): UnitsByKind {
    return this.#defaults.value
  }
  set defaults(defaults: UnitsByKind) {
    this.#defaults.value = checkUnits(defaults)
  }

  /** The units that the user chose, by the id of a kind or purpose. Frozen: assign a new record, or use `setUnit`. */
  get units(): UnitsByKind {
    return this.#units.value
  }
  set units(units: UnitsByKind) {
    const next = checkUnits(units)
    const last = this.#units.peek()
    if (sameData(next, last)) return
    const changes = new Map(this.#unitChanges.peek())
    for (const id in { ...last, ...next })
      if (last[id] !== next[id]) changes.set(id, (changes.get(id) ?? 0) + 1)
    batch(() => {
      this.#units.value = next
      this.#unitChanges.value = changes
    })
  }

  /** Sets the unit for one kind or purpose. `null` removes the choice. */
  setUnit<U extends string>(kind: KindOf<U>, unit: NoInfer<DisplayUnit<U>> | 'best' | null): void {
    const units = { ...this.#units.peek() }
    if (unit === null) delete units[kind.definition.id]
    else units[kind.definition.id] = checkDisplayUnit(tableOf(kind), unit)
    this.units = units
  }

  /**
   * The unit that a field would show for amounts stored in `unit`. Use it for a chart's axis or a column's heading. For
   * a mixed unit, it returns the smallest part.
   * @example
   * preferences.unitOf(Temperature, 'celsius') // 'fahrenheit'
   */
  unitOf<U extends string>(
    kind: KindOf<U>,
    unit: NoInfer<DisplayUnit<U>>,
    options: ColumnOptions<NoInfer<U>> = {},
  ): U {
    const table = tableOf(kind)
    return smallest(table.parts(this.#columnUnit(table, unit, options))).id as U
  }

  /**
   * Returns helpers that convert, format and parse plain numbers stored in `modelUnit`, for an axis, a tooltip or a
   * cell. They follow these preferences, and effects track each use.
   * @example
   * const distance = preferences.displayOf(Length, 'kilometre')
   * distance.format(10) // '6.21371 mi'
   */
  displayOf<U extends string>(
    kind: KindOf<U>,
    modelUnit: NoInfer<UnitName<U>>,
    options: ColumnOptions<NoInfer<U>> & Pick<FormatOptions<NoInfer<U>>, 'precision' | 'byUnit'> = {},
  ): UnitDisplay<U> {
    const table = tableOf(kind)
    const model = table.unit(modelUnit)
    const purpose = purposeOf(table)
    const { units, usage } = options
    const precision = checkPrecision(options.precision) ?? purpose?.precision
    const byUnit = mergeByUnit(purpose, options)
    const current = computed(() =>
      fixedDisplay(table, model, {
        unit: this.#columnUnit(table, model.id, options),
        units,
        usage,
        byUnit,
        precision: precision ?? this.precision,
        locale: this.locale,
        languages: this.languages,
        preferences: this,
      }),
    )
    return liveDisplay(() => current.value) as UnitDisplay<U>
  }

  #columnUnit(table: UnitTable, unit: string, options: ColumnOptions<string>): string {
    const { allowedUnits, allowed } = allowedUnitsOf(table, options.units)
    const home = ifAllowed(allowedUnits, checkDisplayUnit(table, unit)) ?? allowedUnits![0]!
    const near = checkQuantity(table, options.near ?? null)
    const chosen = this.unitFor(table, home, near, options, allowedUnits, allowed)
    // `'best'` varies with the amount, but a column needs one unit for all its amounts.
    return chosen === 'best' ? home : chosen
  }

  toJSON(): PreferencesJSON {
    const system = this.#chosenSystem.value
    return { ...(system && { system }), locale: this.locale, units: this.units }
  }

  #change<T>(target: Signal<T>, value: T): void {
    batch(() => {
      const before = this.#system.peek()
      target.value = value
      if (this.#system.peek() !== before) this.#systemChanges.value = this.#systemChanges.peek() + 1
    })
  }

  /** @internal On a copy made by `snapshot`: the original preferences. */
  declare snapshotSource: UnitPreferences | undefined

  /** @internal Returns a copy that ignores later changes, so that a page can hydrate with the server's preferences. */
  snapshot(): UnitPreferences {
    const copy = new UnitPreferences({
      ...this.toJSON(),
      languages: this.languages,
      precision: this.precision,
      usages: this.#usages,
      defaults: this.defaults,
    })
    copy.snapshotSource = this
    copy.#systemChanges.value = this.#systemChanges.value
    copy.#unitChanges.value = this.#unitChanges.value
    return copy
  }

  /** @internal */
  get spoken(): LanguageOptions & { readonly precision?: Precision } {
    return this.#choices.value
  }

  /** @internal The region whose gallons and pints apply, if the user chose the `us` or `uk` system. */
  get regionOfSystem(): string | undefined {
    const system = this.#choices.value.namedSystem
    return system === 'us' ? 'US' : system === 'uk' ? 'GB' : undefined
  }

  /** @internal A counter that increases whenever a `UnitPick` for this kind should expire. */
  changesFor({ definition: { id, purpose } }: UnitTable): number {
    return this.#systemChanges.value + (purpose ? (this.#unitChanges.value.get(id) ?? 0) : 0)
  }

  /**
   * @internal Chooses the display unit. It is a method so that applications without preferences do not bundle the
   * logic.
   */
  unitFor(
    table: UnitTable,
    home: string,
    quantity: Quantity | null,
    request: UnitRequest,
    allowedUnits: readonly string[] | undefined,
    allowed: readonly string[] | undefined,
  ): string {
    const choices = this.#choices.value
    const unitOfUsage = (usage: string): string =>
      this.unitOfUsage(table, quantity, usage) ??
      throwExpected('`usages: preferredUnit` in the preferences, for the usage', usage)
    return (
      namedUnit(table, choices, request, allowed, unitOfUsage) ??
      counterpartFor(table, choices, home, allowedUnits)
    )
  }

  /**
   * @internal `picked` is the user's unit for the kind. `automatic` is the unit that applies otherwise, if it does not
   * depend on the amount.
   */
  unitPreferenceFor(table: UnitTable): { picked: string | undefined; automatic: string | undefined } {
    const choices = this.#choices.value
    const others = { ...choices.units }
    delete others[table.definition.id]
    return {
      picked: ownUnitIn(choices.units, table),
      automatic: namedUnit(table, { ...choices, units: others }, {}, undefined, () => undefined),
    }
  }

  /** @internal */
  unitOfUsage(table: UnitTable, quantity: Quantity | null, usage: string): string | undefined {
    return this.#usages?.(kindOfTable(table), quantity, this.#usageOptions(usage))
  }

  /** @internal */
  precisionOfUsage(table: UnitTable, quantity: Quantity, unit: string, usage: string): Precision | undefined {
    return this.#usages?.precisionOf?.(table, quantity, unit, this.#usageOptions(usage))
  }

  #usageOptions(usage: string): UsageOptions {
    return { usage, locale: this.locale, system: this.#chosenSystem.value }
  }
}
