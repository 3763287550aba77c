import { localeOf } from '../text/language.js'
import { cached } from '../units/memoise.js'
import { toRatio } from '../units/ratio.js'
import type { Quantity } from '../units/types.js'
import { COUNT, sumOf, tableFor, type AmountRange } from './measures.js'
import { readFigure } from './reading/figures.js'
import { foodIn } from './reading/food.js'
import type { Ingredient } from './reading/parse-ingredient.js'
import { agreeing, portionFirst } from './scaling/nouns.js'
import { writeAsAuthor } from './scaling/own-words.js'
import { joinLine, type Purchase } from './scaling/scale-line.js'
import { writeAmount, type Showing } from './scaling/write-amount.js'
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

type Entry = Pick<Ingredient, 'name' | 'amount' | 'upTo'> & { readonly heading?: boolean }

/** What each line of a `Recipe` shows, so that a list made of several recipes' lines buys the same. */
export const purchasesByLine = /* @__PURE__ */ new WeakMap<Entry, readonly Purchase[]>()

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

/** Adds up the purchases of each food. One that stands alone is bought exactly as its line shows it. */
export function itemsFor(purchases: Iterable<Purchase>, given: Showing, keepsText = true): ShoppingItem[] {
  const showing = { ...given, scale: toRatio() }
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
        : writeAsAuthor(total, isOneUnit ? written : '', food, showing, false)
    const isCounted = amount.unit === COUNT && showing.locale.languageCode === 'en'
    const name = isCounted ? agreeing(food, shown.count) : food
    const isQualified = qualifier && group.every((each) => each.qualifier === qualifier)
    return {
      name,
      amount,
      upTo,
      text:
        (shown.about ? `${showing.aboutLabel} ` : '') +
        joinLine(shown.text, isQualified ? `(${qualifier}) ${name}` : name),
    }
  })
}

function purchasesOf({ name, amount, upTo, heading }: Entry, showing: Showing): readonly Purchase[] {
  if (heading) return []
  if (!amount) return [{ food: foodIn(name, () => true) }]
  const figure = readFigure({ amount, upTo }, name, showing.locale)
  return [{ ...figure, food: figure.food.text }, ...figure.added].map(({ food, ...range }) => ({
    food,
    shown: writeAmount(range, food, showing),
  }))
}

/**
 * Adds like with like across units, and keeps apart what cannot be added, such as cups and grams of one thing.
 * @example
 * shoppingList(['1 cup milk', '4 tbsp milk'].map((line) => parseIngredient(line)))[0]?.text // '1¼ cups milk'
 */
export function shoppingList(
  ingredients: Iterable<Entry>,
  options: Omit<KitchenOptions, 'upTo'> = {},
): ShoppingItem[] {
  const locale = localeOf(options)
  const aboutLabel = options.aboutLabel ?? locale.sentences?.about ?? 'about'
  const showing: Showing = {
    scale: toRatio(),
    system: options.system,
    measure: null,
    locale,
    aboutLabel,
    densityOf: () => null,
  }
  const purchases = [...ingredients].flatMap(
    (entry) => purchasesByLine.get(entry) ?? purchasesOf(entry, showing),
  )
  return itemsFor(purchases, showing, !options.system)
}
