import { localeOf } from '../text/language.js'
import type { Locale } from '../text/locale.js'
import type { Quantity } from '../units/types.js'
import { COUNT, sumOf, tableFor } from './measures.js'
import type { Ingredient } from './reading/parse-ingredient.js'
import { furtherAmounts } from './reading/further-amounts.js'
import { SAME_FOOD } from './scaling/scale-name.js'
import { agreeing, portionFirst } from './scaling/nouns.js'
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

/** What leads to an added amount. Example: `, plus an extra ` */
const LEAD_TO_ADDED = /[,;]? *\(?(?:\b(?:plus|and|with|in)\b|[+&])[^\d,;()]*$/i

/** A line, and each amount that it adds: `6 tbsp butter, plus 1 tbsp for the dish`. */
function withAdded(line: Entry, locale: Locale): Entry[] {
  const added = line.amount
    ? furtherAmounts(line.name, line.amount, locale).filter(
        ({ role, repeats }) => role === 'added' && !repeats,
      )
    : []
  if (added.length === 0) return [line]
  const name = line.name.slice(0, added[0]!.start).replace(LEAD_TO_ADDED, '')
  const others = added.map(({ amount, upTo, end }, index) => {
    const rest = line.name
      .slice(end, added[index + 1]?.start)
      .replace(LEAD_TO_ADDED, '')
      .replace(/^ ?(\/[^a-z]*\w+|\([^()]*\))/i, '')
    return { amount, upTo, name: SAME_FOOD.test(rest) ? name : rest.replace(/\).*| (for|to) .*/s, '').trim() }
  })
  return [{ ...line, name }, ...others]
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
  for (const entry of [...ingredients].flatMap((line) => withAdded(line, locale))) {
    const kind = entry.amount && (tableFor(entry.amount.unit)?.definition.id ?? COUNT)
    const key = `${kind} ${stem(kind === COUNT ? portionFirst(nameToBuy(entry)) : nameToBuy(entry))}`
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
