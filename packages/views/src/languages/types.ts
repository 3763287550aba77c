import type { Reason } from '../text/errors.js'
import type { LanguagePack } from '../text/language.js'

/**
 * A unit's name. Square brackets hold an ending for each plural form that the language has, in the order zero, one, two,
 * few, many, other: `'metr[o|os]'`. The number goes before it with a space, or in place of `{0}`: `'華氏 {0} 度'`.
 */
export type Patterns = string

type ByUnitOfKind<Value> = { readonly [kindId: string]: { readonly [unitId: string]: Value } }

/** With no short name, a unit keeps its symbol. Any further names are only read. */
export type Names = ByUnitOfKind<readonly [long: Patterns, short?: Patterns, ...others: Patterns[]]>

/** The words with which a language gives amounts. */
export interface Words {
  /** Between the parts of an amount. */
  readonly and?: readonly string[]
  /** After a whole number, or after its unit. */
  readonly andAHalf?: readonly string[]
  /** In place of a number. */
  readonly half?: readonly string[]
  /** Before a number, and after an amount. */
  readonly minus?: readonly string[]
  readonly belowZero?: readonly string[]
  /** Between a number and its unit. */
  readonly thousand?: readonly string[]
  readonly tenThousand?: readonly string[]
  /** Before or after a rough amount. */
  readonly about?: readonly string[]
  /** Before or after the low end of a range, and its high end. */
  readonly from?: readonly string[]
  readonly upTo?: readonly string[]
  /** For a temperature, with no scale. */
  readonly degrees?: readonly string[]
}

/** The words of a recipe's lines. */
export interface RecipeWords {
  /** Before an amount that is offered instead, and one that is added. */
  readonly or?: readonly string[]
  readonly plus?: readonly string[]
  /** Beside the size of one thing among several. */
  readonly each?: readonly string[]
  /** Between a fraction and its unit. */
  readonly of?: readonly string[]
  /** Before an amount, as "juice of" is. */
  readonly partOf?: readonly string[]
  /** The article that counts one, and the words after it that show that it does not, as "little" does. */
  readonly one?: readonly string[]
  readonly notOne?: readonly string[]
  /** @internal Small numbers in words. They are in names too, as in `tres leches`, so a step only marks them. */
  readonly numbers?: readonly string[]
  /** Tins and packets, whose size never scales. */
  readonly packages?: readonly string[]
  /** What things are counted in. */
  readonly pieces?: readonly string[]
  /** First in the name of something that does not scale. */
  readonly cookware?: readonly string[]
}

/** The words of the widgets. */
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
 * What a language pack holds. Whatever is left out comes from an earlier pack for the language, or is English.
 * @example
 * const yards: LanguageData = { locale: 'en', spellings: { length: { yard: ['yrd'] } } }
 */
export interface LanguageData {
  /** A language, or a language and a region. */
  readonly locale: string
  /** What is written, and read back. */
  readonly names?: Names
  /** What people type besides. These outrank all other spellings. */
  readonly spellings?: ByUnitOfKind<readonly string[]>
  readonly words?: Words
  /** @internal Notations of the language, and the plain text for each. */
  readonly notations?: readonly (readonly [pattern: RegExp, plain: (...groups: string[]) => string])[]
  /** Letters that keyboards offer in place of others, and those others. */
  readonly twins?: Readonly<Record<string, string>>
  /** Messages, in which `{text}` is the text at fault or a limit, and labels, in which it is an ingredient. */
  readonly strings?: { readonly [Key in Reason | Label]?: string }
  readonly recipeWords?: RecipeWords
  /** What stands between the ends of a range in a recipe. */
  readonly rangeWords?: readonly string[]
  /** More for some regions, by their codes with spaces between. */
  readonly regions?: Readonly<Record<string, Omit<LanguageData, 'locale' | 'regions'>>>
}

/**
 * A language pack: its data, and the function that applies it.
 * @example
 * const packs: Language[] = [de, fr]
 */
export type Language = LanguageData & LanguagePack
