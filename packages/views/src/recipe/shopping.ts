import { localeOf } from '../text/language.js'
import type { Locale } from '../text/locale.js'
import type { Quantity } from '../units/types.js'
import { COUNT, sumOf, tableFor } from './measures.js'
import type { Ingredient } from './reading/parse-ingredient.js'
import { agreeing } from './scaling/nouns.js'
import { bareName, stem } from './staples/staple-density.js'
import { kitchenAmount, type KitchenOptions } from './writing/kitchen-format.js'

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

/** The size in "(14-ounce) cans" tells one can from another, so a count keeps its brackets. */
const nameToBuy = ({ name, amount }: Entry): string =>
  amount?.unit === COUNT ? name.replace(/,.*/s, '').trim() : bareName(name)

/**
 * Adds like with like across units, and keeps apart what cannot be added, such as cups and grams of one thing.
 * @example
 * shoppingList(['1 cup milk', '4 tbsp milk'].map((line) => parseIngredient(line)))[0]?.text // '1¼ cups milk'
 */
export function shoppingList(
  ingredients: Iterable<Entry>,
  options: Omit<KitchenOptions, 'upTo'> = {},
): ShoppingItem[] {
  return totalsOf(ingredients, localeOf(options)).map(({ name, amount, upTo }) => ({
    name,
    amount,
    upTo,
    text: amount ? joinLine(kitchenAmount(amount, { ...options, upTo }).text, name) : name,
  }))
}

/** The sums alone, for a recipe to write in its own way. */
export function totalsOf(ingredients: Iterable<Entry>, locale: Locale): Omit<ShoppingItem, 'text'>[] {
  const groups = new Map<string, Entry[]>()
  for (const entry of ingredients) {
    const kind = entry.amount && (tableFor(entry.amount.unit)?.definition.id ?? COUNT)
    const key = `${kind} ${stem(nameToBuy(entry))}`
    if (!entry.heading) groups.set(key, [...(groups.get(key) ?? []), entry])
  }
  return [...groups.values()].map((entries) => {
    // Of "egg" and "eggs", the total takes the plural.
    const name = entries.map(nameToBuy).reduce((kept, other) => (other.length > kept.length ? other : kept))
    if (!entries[0]!.amount) return { name, amount: null, upTo: null }
    const amount = sumOf(entries.map((entry) => entry.amount!))
    const upTo = entries.some((entry) => entry.upTo)
      ? sumOf(entries.map((entry) => entry.upTo ?? entry.amount!))
      : null
    const isCounted = amount.unit === COUNT && locale.languageCode === 'en'
    return { name: isCounted ? agreeing(name, (upTo ?? amount).value) : name, amount, upTo }
  })
}

/** "2 400g tins" would read as one number. */
export const joinLine = (amount: string, name: string): string =>
  `${amount}${/^\p{N}/u.test(name) && !/\p{L}$/u.test(amount) ? ' × ' : ' '}${name}`.trim()
