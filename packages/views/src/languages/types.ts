import type { Reason } from '../text/errors.js'
import type { LanguagePack } from '../text/language.js'

/**
 * A unit's name. Square brackets hold an ending for each plural form that the language has, in the order zero, one,
 * two, few, many, other: `'metr[o|os]'`. The number goes before the name with a space, or in place of `{0}`:
 * `'華氏 {0} 度'`.
 */
export type Patterns = string

type ByUnitOfKind<Value> = { readonly [kindId: string]: { readonly [unitId: string]: Value } }

/**
 * Unit names by kind and unit. Without a short name, the symbol is used. Further names are parsed but never written.
 */
export type Names = ByUnitOfKind<readonly [long: Patterns, short?: Patterns, ...others: Patterns[]]>

/** The words that a language uses in amounts. */
export interface Words {
  /** Words for "and", between the parts of an amount. */
  readonly and?: readonly string[]
  /** Words for "and a half", after a whole number or its unit. */
  readonly andAHalf?: readonly string[]
  /** Words for "half", in place of a number. */
  readonly half?: readonly string[]
  /** Words for a negative amount, such as "minus" before the number and "below zero" after the amount. */
  readonly minus?: readonly string[]
  readonly belowZero?: readonly string[]
  /** Words for "thousand", between a number and its unit. */
  readonly thousand?: readonly string[]
  readonly tenThousand?: readonly string[]
  /** Words for "about", before or after an amount. */
  readonly about?: readonly string[]
  /** Words for "from" and "to", before or after the ends of a range. */
  readonly from?: readonly string[]
  readonly upTo?: readonly string[]
  /** Words for "degrees" that name no scale. */
  readonly degrees?: readonly string[]
}

/** The words of a recipe's lines. */
export interface RecipeWords {
  /** Words for "or", before a substitute, and for "plus", before an extra amount. */
  readonly or?: readonly string[]
  readonly plus?: readonly string[]
  /** Words for "each", beside the size of one item among several. */
  readonly each?: readonly string[]
  /** Words for "of", between a fraction and its unit. */
  readonly of?: readonly string[]
  /** Phrases such as "juice of", before an amount. */
  readonly partOf?: readonly string[]
  /** `one` lists the articles that mean 1. `notOne` lists words that cancel that meaning, as in "a little". */
  readonly one?: readonly string[]
  readonly notOne?: readonly string[]
  /**
   * @internal Small numbers as words. They also occur in names (`tres leches`), so steps mark them and do not scale
   * them.
   */
  readonly numbers?: readonly string[]
  /** Tins and packets, whose size never scales. */
  readonly packages?: readonly string[]
  /** Words for portions, such as "slice" and "piece". */
  readonly pieces?: readonly string[]
  /** Words that start the name of cookware, which does not scale. */
  readonly cookware?: readonly string[]
}

/** The keys of the labels that widgets show. */
export type Label =
  | 'unit'
  | 'units'
  | 'automatic'
  | 'best'
  | 'metric'
  | 'us'
  | 'uk'
  | 'imperial'
  | 'other'
  | 'servings'
  | 'noAmount'
  | 'amount'
  | 'scales'
  | 'scale'
  | 'unscaled'
  | 'noLimit'
  | 'unmeasurable'
  | 'about'
  | 'asWritten'
  | 'increase'
  | 'decrease'
  | 'length'
  | 'width'
  | 'height'
  | 'minimum'
  | 'maximum'

/**
 * The data of a language pack. Anything omitted comes from an earlier pack for the language, or from English.
 * @example
 * const yards: LanguageData = { locale: 'en', spellings: { length: { yard: ['yrd'] } } }
 */
export interface LanguageData {
  /** A language, or a language and a region. */
  readonly locale: string
  /** The unit names that are both formatted and parsed. */
  readonly names?: Names
  /** Extra spellings to accept. They take priority over built-in spellings. */
  readonly spellings?: ByUnitOfKind<readonly string[]>
  readonly words?: Words
  /** @internal Notations of the language, and the plain text for each. */
  readonly notations?: readonly (readonly [pattern: RegExp, plain: (...groups: string[]) => string])[]
  /** Letters to treat as equal when matching, with the replacement for each. Example: `{ ß: 'ss' }` */
  readonly twins?: Readonly<Record<string, string>>
  /**
   * Error messages and labels. In a message, `{text}` is the invalid text or a limit. In a label, it is an ingredient.
   */
  readonly strings?: { readonly [Key in Reason | Label]?: string }
  readonly recipeWords?: RecipeWords
  /** What stands between the ends of a range in a recipe. */
  readonly rangeWords?: readonly string[]
  /** Extra data for some regions. A key is a list of region codes separated by spaces. */
  readonly regions?: Readonly<Record<string, Omit<LanguageData, 'locale' | 'regions'>>>
}

/**
 * A language pack: its data, and the function that applies it.
 * @example
 * const packs: Language[] = [de, fr]
 */
export type Language = LanguageData & LanguagePack
