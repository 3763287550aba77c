/**
 * An amount as it was entered: the model value, the JSON and the stored format. Empty is `null`.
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

/** Lets a plain `string` through, to be checked at run time, but not a literal of another kind. */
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
  /** Makes `factor` count in this earlier unit instead of the base unit. */
  readonly of?: string
  readonly offset?: Factor
  /** Makes a value `factor / per / value` base units, as litres per 100 km are. */
  readonly reciprocal?: boolean
  /** With `fromBase`, replaces all of the above. Both may read signals. */
  readonly toBase?: (value: number) => number
  readonly fromBase?: (base: number) => number
  /** The name, if left out. */
  readonly symbol?: string
  /** The id as lower-case words, if left out. */
  readonly name?: string
  readonly plural?: string
  /** Shown for `unitDisplay: 'marks'`, as ′ is for feet. */
  readonly mark?: string
  /** Other spellings that people type. */
  readonly aliases?: readonly string[]
  /** `imperial` belongs to both `us` and `uk`. Leave it out if all systems share the unit. */
  readonly system?: UnitSystem | 'imperial'
  /** Set when units of several countries go by the same words. */
  readonly variant?: 'US' | 'UK' | 'AU' | 'Metric'
  /** The unit of a bare number that follows this one, as in `5'11`. */
  readonly minor?: string
  /** What stands in for it in other systems, if not the everyday unit nearest in size. Its own id means that it otherwise stays. */
  readonly counterparts?: readonly string[]
  /** @internal The unit that Britain uses in its place, where that is not its counterpart. It may be its own id. */
  readonly inBritain?: string
  /** The best unit stays within a series: watt hours do not turn into joules, nor a pulse into hertz. */
  readonly series?: string
  /** @internal It is also a best unit for those with no series: square metres turn into hectares, which then stay. */
  readonly joinsMainSeries?: boolean
  /** @internal A field's step in this unit, if it is given none. One, if left out. */
  readonly step?: Factor
  /** @internal Denominators that people write with this unit, besides the usual ones. With other units, `10/100` is a pair. */
  readonly denominators?: readonly number[]
  /** @internal In a concentration: its size before the substance's molar mass is applied. */
  readonly molesPerCubicMetre?: number
  /** @internal The id of another kind's unit whose names, in a language pack, are read as this one too. */
  readonly spokenAs?: string
}

/** A word that people use for something besides its formal meaning. The field's unit wins, then those on offer. */
export interface AmbiguousSpelling {
  readonly spellings?: readonly string[]
  /** Whether the `spellings`, which are then in lower case, are caught in any case. */
  readonly isAnyCase?: boolean
  /** Catches this unit's name and symbol in every language. */
  readonly wordFor?: string
  /** The unit that people may mean. */
  readonly means?: string
  /** Or words for a meaning that no unit has. */
  readonly alsoMeans?: string
  /** The units of the fields in which it applies. Left out, it applies away from a field too. */
  readonly fields?: readonly string[] | 'any'
  readonly exceptFields?: readonly string[]
  /** Languages, or a language and a region. Examples: `de`, `fr-FR` */
  readonly locales?: readonly string[]
  readonly exceptLocales?: readonly string[]
  /** The meaning to take where neither is on offer. Left out, the word is refused there. */
  readonly otherwise?: 'formal' | 'everyday'
}

/** Unit ids by region. A key has several codes with spaces between, and an empty key is every other region. */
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
  /** @internal The regions whose unit is not that of their system. */
  readonly regions?: UnitsByRegion
  /** @internal The kind whose preference this one shares, and the unit here for each of its units. */
  readonly follows?: { readonly kindId: string; readonly units: Readonly<Record<string, string>> }
  /** @internal Britain measures this kind in metric units, though the `uk` system has others. */
  readonly isMetricInBritain?: boolean
  /** @internal The ids that an application has added. Their spellings win a tie with the catalogue's. */
  readonly addedUnits?: readonly string[]
  /** @internal The first that fits a spelling applies. */
  readonly ambiguousSpellings?: readonly AmbiguousSpelling[]
  /** @internal Reads a notation that is no sum of numbers and units, as a pace's clock is not. */
  readonly readWords?: (...given: never[]) => unknown
  /** @internal Writes an amount as `5:30`, or returns nothing where the options ask for none. */
  readonly writeClock?: (...given: never[]) => string | undefined
  /** Rewrites a notation of the kind's trade, such as `1:30`, into text that the parser reads. */
  readonly shorthand?: (text: string, fieldUnits: readonly string[]) => string
}
