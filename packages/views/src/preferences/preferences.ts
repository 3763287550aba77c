import { batch, computed, signal, type Signal } from '@preact/signals-core'
import type { LanguageOptions, LanguagePack } from '../text/language.js'
import { checkLocale, DEFAULT_LOCALE } from '../text/locale.js'
import { checkPrecision, type Precision } from '../text/precision.js'
import { checkChoice, checkOffer, onOffer } from '../units/choices.js'
import { kindOfTable, tableOf, type KindOf } from '../units/kind.js'
import { mistake } from '../units/mistake.js'
import { sameData } from '../units/same-data.js'
import { checkQuantity, smallest, type Table } from '../units/table.js'
import type { DisplayUnit, KindDefinition, Quantity, UnitSystem } from '../units/types.js'
import { counterpart, everydayCounterpart } from '../units/counterpart.js'
import { localeKeys, systemOfRegion, SYSTEMS } from './locale-keys.js'
import type { preferredUnit } from './preferred-unit.js'

type UnitsByKind = { readonly [kindId: KindDefinition['id']]: string }

/**
 * Preferences as they are saved.
 * @example
 * const saved: PreferencesJSON = { system: 'us', locale: 'en-US', units: { mass: 'kilogram' } }
 */
export interface PreferencesJSON {
  /** The locale's system, if left out. */
  readonly system?: UnitSystem
  readonly locale?: string
  /** A display unit by kind id. It outranks the system. */
  readonly units?: UnitsByKind
}

const checkSystem = (system?: UnitSystem): UnitSystem | undefined =>
  system === undefined || SYSTEMS.includes(system) ? system : mistake("'metric', 'us' or 'uk'", system)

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
    : mistake('unit ids by kind id', units)

/** Saved preferences may name a unit that this application's kind lacks. */
function knownUnit(table: Table, unit: string): string | undefined {
  try {
    return checkChoice(table, unit)
  } catch {
    return undefined
  }
}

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
  readonly #languages: Signal<readonly LanguagePack[]>
  readonly #precision: Signal<Precision | undefined>
  readonly #systemChanges = signal(0)
  readonly #usages: typeof preferredUnit | undefined
  readonly #keys = computed(() => localeKeys(this.locale))
  readonly #system = computed(
    () => this.#chosenSystem.value ?? this.#keys.value.system ?? systemOfRegion(this.#keys.value.region),
  )

  /** All that a view's text depends on, as one signal: each one more slows a system toggle. */
  readonly #choices = computed(() => ({
    system: this.system,
    units: this.units,
    locale: this.locale,
    languages: this.languages,
    precision: this.precision,
  }))

  /** Pass `usages: preferredUnit` to let fields name a `usage`. Only then is CLDR's table shipped. */
  constructor(
    options: PreferencesJSON &
      Pick<LanguageOptions, 'languages'> & {
        readonly usages?: typeof preferredUnit
        readonly precision?: Precision
      } = {},
  ) {
    this.#chosenSystem = signal(checkSystem(options.system))
    this.#locale = signal(checkTag(options.locale ?? DEFAULT_LOCALE))
    this.#units = signal(checkUnits(options.units ?? {}))
    this.#languages = signal(Object.freeze([...(options.languages ?? [])]))
    this.#precision = signal(checkPrecision(options.precision))
    this.#usages = options.usages
  }

  /** @internal Vue must not wrap it: its proxies cannot reach private fields. */
  get __v_skip(): true {
    return true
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

  /** For views and widgets that have none of their own. It is the application's choice, so it is not saved. */
  get precision(): Precision | undefined {
    return this.#precision.value
  }
  set precision(precision: Precision | undefined) {
    this.#precision.value = checkPrecision(precision)
  }

  /** A display unit by kind id. It is frozen: assign a new record, or use `setUnit`. */
  get units(): UnitsByKind {
    return this.#units.value
  }
  set units(units: UnitsByKind) {
    const next = checkUnits(units)
    if (!sameData(next, this.#units.peek())) this.#units.value = next
  }

  /** Sets the unit for one kind. `null` leaves it to the system again. */
  setUnit<U extends string>(kind: KindOf<U>, unit: NoInfer<DisplayUnit<U>> | 'best' | null): void {
    const units = { ...this.#units.peek() }
    if (unit === null) delete units[kind.definition.id]
    else units[kind.definition.id] = checkChoice(tableOf(kind), unit)
    this.units = units
  }

  /**
   * The unit in which to show amounts that are kept in `unit`, as a field would choose it. It suits a chart's axis or a
   * column's heading. `near` is a typical amount, for a `usage` whose unit depends on size. Of a mixed unit
   * it gives the smallest part.
   * @example
   * preferences.unitOf(Temperature, 'celsius') // 'fahrenheit'
   */
  unitOf<U extends string>(
    kind: KindOf<U>,
    unit: NoInfer<DisplayUnit<U>>,
    options: {
      readonly units?: readonly NoInfer<DisplayUnit<U>>[]
      readonly systemUnits?: { readonly [System in UnitSystem]?: NoInfer<DisplayUnit<U>> }
      readonly usage?: string
      readonly near?: Quantity<NoInfer<U>>
    } = {},
  ): U {
    const table = tableOf(kind)
    const offered = checkOffer(table, options.units)
    const home = onOffer(offered, checkChoice(table, unit)) ?? offered![0]!
    const chosen = this.unitFor(table, home, checkQuantity(table, options.near ?? null), options, offered)
    // An axis has one unit for all its amounts.
    return smallest(table.parts(chosen === 'best' ? home : chosen)).id as U
  }

  toJSON(): PreferencesJSON {
    const system = this.#chosenSystem.value
    return { ...(system && { system }), locale: this.locale, units: this.units }
  }

  #change<T>(setting: Signal<T>, value: T): void {
    batch(() => {
      const before = this.#system.peek()
      setting.value = value
      if (this.#system.peek() !== before) this.#systemChanges.value = this.#systemChanges.peek() + 1
    })
  }

  /** @internal In a copy made by `snapshot`: the preferences that it is of. */
  declare standsFor: UnitPreferences | undefined

  /** @internal A copy that later changes do not reach, such as a page needs to hydrate what a server drew. */
  snapshot(): UnitPreferences {
    const copy = new UnitPreferences({
      ...this.toJSON(),
      languages: this.languages,
      precision: this.precision,
      usages: this.#usages,
    })
    copy.standsFor = this
    copy.#systemChanges.value = this.systemChanges
    return copy
  }

  /** @internal */
  get spoken(): LanguageOptions & { readonly precision?: Precision } {
    return this.#choices.value
  }

  /** @internal */
  get systemChanges(): number {
    return this.#systemChanges.value
  }

  /** @internal Lives here so that an application without preferences does not ship it. */
  unitFor(
    table: Table,
    home: string,
    quantity: Quantity | null,
    options: { readonly usage?: string; readonly systemUnits?: { readonly [System in UnitSystem]?: string } },
    offered?: readonly string[],
  ): string {
    const { id } = table.definition
    const { system, units } = this.#choices.value
    const { usage, systemUnits } = options
    const preferred = units[id] ?? (id === 'temperature' ? this.#keys.value.temperature : undefined)
    const single = !offered && table.byName.get(home)
    return (
      onOffer(offered, preferred && knownUnit(table, preferred)) ??
      onOffer(offered, systemUnits?.[system] && checkChoice(table, systemUnits[system])) ??
      onOffer(offered, usage && this.#unitForUsage(table, quantity, usage)) ??
      (single ? everydayCounterpart(table, single, system) : counterpart(table, home, system, offered))
    )
  }

  #unitForUsage(table: Table, quantity: Quantity | null, usage: string): string {
    const find = this.#usages ?? mistake('`usages: preferredUnit` in the preferences, for the usage', usage)
    return find(kindOfTable(table), quantity, {
      usage,
      locale: this.locale,
      system: this.#chosenSystem.value,
    })
  }
}
