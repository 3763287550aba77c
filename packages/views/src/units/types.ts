/**
 * A number with the unit that it was entered in. Models, JSON and storage all use this shape. An empty value is `null`.
 * @example
 * const height: Quantity = { value: 180, unit: 'centimetre' }
 */
export type Quantity<U extends string = string> = { readonly value: number; readonly unit: U }

/**
 * A system of measurement.
 * @example
 * const system: UnitSystem = 'uk'
 */
export type UnitSystem = 'metric' | 'us' | 'uk'

type American<U extends string> = U extends `${infer Head}${'etre' | 'itre'}${infer Tail}`
  ? U extends `${Head}etre${Tail}`
    ? `${Head}eter${American<Tail>}`
    : `${Head}iter${American<Tail>}`
  : U

/** A unit id, or its spelling with `meter` and `liter`. */
export type UnitName<U extends string> = U | American<U>

/**
 * A unit, or several joined by `+` from the largest to the smallest.
 * @example
 * const units: DisplayUnit<UnitOf<typeof Length>>[] = ['centimetre', 'foot+inch']
 */
export type DisplayUnit<U extends string = string> = UnitName<U> | `${U}+${U}` | `${U}+${string}+${string}`

/** Rejects a unit literal of another kind at compile time. A plain `string` passes, and is checked at run time. */
export type Checked<Given extends string, U extends string> = string extends Given
  ? Given
  : Given extends UnitName<U>
    ? Given
    : U

/**
 * An exact number: a decimal (a string when it has over 15 digits), a list to multiply, or a quotient.
 * @example
 * const mile: Factor = [5280, 12, 0.0254]
 */
export type Factor = number | string | readonly Factor[] | { readonly factor?: Factor; readonly per?: Factor }

/**
 * Exponents of the SI base quantities.
 * @example
 * const speed: Dimension = { length: 1, time: -1 }
 */
export type Dimension = {
  readonly [
    Base in
      'length' | 'mass' | 'time' | 'current' | 'temperature' | 'amount' | 'luminosity' | 'angle' | 'data'
  ]?: number
}

/**
 * One unit. A value in it is `(value + offset) × factor / per` base units.
 * @example
 * const hand: UnitDefinition = { symbol: 'hh', factor: 4, of: 'inch', system: 'imperial' }
 */
export interface UnitDefinition {
  readonly factor?: Factor
  readonly per?: Factor
  /** The unit that `factor` is measured in, if not the base unit. It must be defined before this unit. */
  readonly of?: string
  readonly offset?: Factor
  /** Set for an inverse unit, such as litres per 100 km. A value is then `factor / per / value` base units. */
  readonly reciprocal?: boolean
  /** A custom conversion, used in place of `factor` and `offset`. It needs `fromBase` too. Both may read signals. */
  readonly toBase?: (value: number) => number
  readonly fromBase?: (base: number) => number
  /** Defaults to `name`. */
  readonly symbol?: string
  /** Defaults to the id as lower-case words: `nauticalMile` becomes `nautical mile`. */
  readonly name?: string
  readonly plural?: string
  /** Shown for `unitDisplay: 'marks'`, as ′ is for feet. */
  readonly mark?: string
  /** Other spellings that people type. */
  readonly aliases?: readonly string[]
  /** `imperial` belongs to both `us` and `uk`. Leave it out if all systems share the unit. */
  readonly system?: UnitSystem | 'imperial'
  /** The country of a unit whose name is shared, such as the US gallon and the UK gallon. */
  readonly variant?: 'US' | 'UK' | 'AU' | 'Metric'
  /** The unit of a bare number that follows this one, as in `5'11`. */
  readonly minor?: string
  /**
   * The units to show in place of this one in other systems. Defaults to the everyday unit nearest in size. Include the
   * unit's own id to keep the unit when none of the others fits the system.
   */
  readonly counterparts?: readonly string[]
  /** @internal The unit to show in the `uk` system, overriding `counterparts`. It may be this unit's own id. */
  readonly inBritain?: string
  /** Groups units for `'best'`, which only picks from the same series: watt hours never become joules. */
  readonly series?: string
  /**
   * @internal Lets `'best'` pick this unit for units that have no series. Square metres can become hectares, but
   * hectares do not become square metres.
   */
  readonly joinsMainSeries?: boolean
  /** @internal The default step of a field in this unit. Defaults to 1. */
  readonly step?: Factor
  /**
   * @internal Extra denominators to accept in fractions of this unit. In other units, `10/100` is read as two numbers.
   */
  readonly denominators?: readonly number[]
  /** @internal For a molar unit of concentration: its size before the substance's molar mass is applied. */
  readonly molesPerCubicMetre?: number
  /**
   * @internal The id of a unit of another kind. A language pack's names for that unit are accepted for this one too.
   */
  readonly spokenAs?: string
}

/**
 * A word with an everyday meaning besides its formal one. The parser prefers the meaning that is the field's unit, and
 * then one that is among the allowed units.
 */
export interface AmbiguousSpelling {
  readonly spellings?: readonly string[]
  /** Matches `spellings` in any case. They must then be written in lower case. */
  readonly isAnyCase?: boolean
  /** A unit id. The rule matches that unit's name and symbol in every language. */
  readonly wordFor?: string
  /** The id of the unit that the word means in everyday use. */
  readonly means?: string
  /** In place of `means`: a description of an everyday meaning that is not a unit of this kind. */
  readonly alsoMeans?: string
  /** Limits the rule to fields that show one of these units. By default it also applies outside a field. */
  readonly fields?: readonly string[] | 'any'
  readonly exceptFields?: readonly string[]
  /** Languages, or a language and a region. Examples: `de`, `fr-FR` */
  readonly locales?: readonly string[]
  readonly exceptLocales?: readonly string[]
  /** The meaning to use when neither unit is shown or allowed. By default the word is then refused. */
  readonly otherwise?: 'formal' | 'everyday'
}

/** Unit ids by region. A key is a list of region codes separated by spaces. The key `''` is the fallback. */
export type UnitsByRegion = Readonly<Record<string, string>>

/**
 * What `defineQuantity` takes.
 * @example
 * const paper: KindDefinition = { id: 'paper', units: { sheet: {}, ream: { factor: 500 } } }
 */
export interface KindDefinition<
  U extends string = string,
  D extends Dimension | undefined = Dimension | undefined,
> {
  /** The kind's key in preferences, in camelCase. */
  readonly id: string
  /** The first unit is the default display unit. */
  readonly units: { readonly [Id in U]: UnitDefinition }
  /** The short list for dropdowns and the best unit. All units, if left out. */
  readonly everyday?: readonly NoInfer<U>[]
  /** Lets the kind take part in arithmetic. Its base unit must then be the coherent SI one. */
  readonly dimension?: D
  /** The least amount that can be typed, in the base unit. */
  readonly minimum?: number
  /** @internal Set by `definePurpose`. `kindId` is that of the kind whose units it has. */
  readonly purpose?: { readonly kindId: string }
  /** @internal Units for regions that do not use the usual unit of their system. */
  readonly regions?: UnitsByRegion
  /** @internal Makes this kind follow the preference for `kindId`. `units` maps that kind's unit ids to this kind's. */
  readonly follows?: { readonly kindId: string; readonly units: Readonly<Record<string, string>> }
  /** @internal Britain measures this kind in metric units, though the `uk` system has others. */
  readonly isMetricInBritain?: boolean
  /** @internal The ids of units added by `extend`. Their spellings take priority over those of built-in units. */
  readonly addedUnits?: readonly string[]
  /** @internal The first rule that matches a spelling applies. */
  readonly ambiguousSpellings?: readonly AmbiguousSpelling[]
  /**
   * @internal Replaces the default parser, for notation that is not a sum of numbers with units, such as `5:30 /km`.
   */
  readonly readWords?: (...given: never[]) => unknown
  /** @internal Formats an amount as `5:30`. Returns `undefined` if the options do not call for a clock. */
  readonly writeClock?: (...given: never[]) => string | undefined
  /** Rewrites notation that is specific to this kind, such as `1:30`, as numbers and units before parsing. */
  readonly shorthand?: (text: string, fieldUnits: readonly string[]) => string
}
