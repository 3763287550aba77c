import { localeOf } from '../text/language.js'
import { cached } from '../units/memoise.js'
import { toRatio } from '../units/ratio.js'
import type { Quantity } from '../units/types.js'
import { COUNT, sumOf, tableFor, type AmountRange } from './measures.js'
import { readStatedAmount } from './reading/stated-amounts.js'
import { foodIn } from './reading/food.js'
import type { Ingredient } from './reading/parse-ingredient.js'
import { inflectNoun, portionFirst } from './scaling/nouns.js'
import { writeAsAuthor } from './scaling/own-words.js'
import { joinLine, type Purchase } from './scaling/scale-line.js'
import { writeAmount, type DisplaySettings } from './scaling/write-amount.js'
import type { KitchenOptions } from './writing/kitchen-format.js'

/**
 * One thing to buy.
 * @example
 * const [butter]: ShoppingItem[] = shoppingList(recipe.lines)
 */
export interface ShoppingItem {
  readonly name: string
  /** Exact, in the smallest unit that was added. `null` for such lines as "salt, to taste". */
  readonly amount: Quantity | null
  readonly upTo: Quantity | null
  /** The amount in kitchen measures, and the name. */
  readonly text: string
}

type ShoppingInput = Pick<Ingredient, 'name' | 'amount' | 'upTo'> & { readonly heading?: boolean }

/** The purchases of each `RecipeLine`, so that `shoppingList` uses the amounts that the lines display. */
export const purchasesByLine = /* @__PURE__ */ new WeakMap<ShoppingInput, readonly Purchase[]>()

/** The endings by which a singular and its plural differ. Examples: `berr|y`, `berr|ies`, `tomato|es`, `egg|s` */
const PLURAL_ENDING = /(?<=\p{L}{3})(?:ies|y|(?<=o|[cs]h|x)es|s)(?!\p{L})/gu

function keyOf({ food, shown }: Purchase): string {
  const kind = shown && (tableFor(shown.exact.amount.unit)?.kindId ?? COUNT)
  const name = (kind === COUNT ? portionFirst(food) : food).toLowerCase().replace(/\bleaves\b/, 'leaf')
  return `${kind} ${name
    .replace(PLURAL_ENDING, '')
    .replace(/(?<=\d) |-/g, ' ')
    .replace(/(?<=\d) /g, '')}`
}

function totalOf(purchases: readonly Purchase[]): AmountRange {
  const ranges = purchases.map(({ shown }) => shown!.exact)
  return {
    amount: sumOf(ranges.map(({ amount }) => amount)),
    upTo: ranges.some(({ upTo }) => upTo) ? sumOf(ranges.map(({ amount, upTo }) => upTo ?? amount)) : null,
    hasBareOunces: ranges.every(({ hasBareOunces }) => hasBareOunces),
  }
}

/** Adds up the purchases of each food. With `keepsText`, a food on only one line keeps that line's amount text. */
export function itemsFor(
  purchases: Iterable<Purchase>,
  given: DisplaySettings,
  keepsText = true,
): ShoppingItem[] {
  const display = { ...given, scale: toRatio() }
  const groups = new Map<string, Purchase[]>()
  for (const purchase of purchases) cached(groups, keyOf(purchase), (): Purchase[] => []).push(purchase)
  return [...groups.values()].map((group) => {
    const [{ shown: first, written = '', qualifier }] = group as [Purchase]
    // Of "egg" and "eggs", the total takes the plural.
    const food = group
      .map((each) => each.food)
      .reduce((kept, other) => (other.length > kept.length ? other : kept))
    if (!first) return { name: food, amount: null, upTo: null, text: food }
    const total = totalOf(group)
    const { amount, upTo } = total
    const isOneUnit = group.every(({ shown }) => shown!.exact.amount.unit === amount.unit)
    const shown =
      group.length === 1 && keepsText
        ? first
        : writeAsAuthor(total, isOneUnit ? written : '', food, display, false)
    const isCounted = amount.unit === COUNT && display.locale.languageCode === 'en'
    const name = isCounted ? inflectNoun(food, shown.count) : food
    const isQualified = qualifier && group.every((each) => each.qualifier === qualifier)
    return {
      name,
      amount,
      upTo,
      text:
        (shown.about ? `${display.aboutLabel} ` : '') +
        joinLine(shown.text, isQualified ? `(${qualifier}) ${name}` : name),
    }
  })
}

function purchasesOf(
  { name, amount, upTo, heading }: ShoppingInput,
  display: DisplaySettings,
): readonly Purchase[] {
  if (heading) return []
  if (!amount) return [{ food: foodIn(name, () => true) }]
  const stated = readStatedAmount({ amount, upTo }, name, display.locale)
  return [{ ...stated, food: stated.food.text }, ...stated.added].map(({ food, ...range }) => ({
    food,
    shown: writeAmount(range, food, display),
  }))
}

/**
 * Adds up the amounts of each food across units. Amounts that cannot be added, such as cups and grams, stay separate.
 * @example
 * shoppingList(['1 cup milk', '4 tbsp milk'].map((line) => parseIngredient(line)))[0]?.text // '1¼ cups milk'
 */
export function shoppingList(
  ingredients: Iterable<ShoppingInput>,
  options: Omit<KitchenOptions, 'upTo'> = {},
): ShoppingItem[] {
  const locale = localeOf(options)
  const aboutLabel = options.aboutLabel ?? locale.sentences?.about ?? 'about'
  const display: DisplaySettings = {
    scale: toRatio(),
    system: options.system,
    measure: null,
    locale,
    aboutLabel,
    densityOf: () => null,
  }
  const purchases = [...ingredients].flatMap(
    (ingredient) => purchasesByLine.get(ingredient) ?? purchasesOf(ingredient, display),
  )
  return itemsFor(purchases, display, !options.system)
}
