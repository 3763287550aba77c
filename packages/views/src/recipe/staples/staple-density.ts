import { sizeIn } from '../../units/table.js'
import type { Quantity } from '../../units/types.js'
import { volumes } from '../tables.js'
import { STAPLES, type Preparation, type Staple } from './weights.js'

/** Words that do not change which staple is meant. Any other word does: almond flour is not flour. */
const NEUTRAL =
  /\b(plain|organic|(un)?salted|unsweetened|unbleached|soft(?! (wheat|bread))(ened)?|melted|cold|cool|(luke)?warm|hot(?! (pepp|papr|sauce))|boiling|chilled|room temperature|fresh(ly)?|squeezed|strained|(extra )?virgin|pure|runny|uncooked|raw(?! sugar)|ripe|large|small|medium(?! grain)|very|fine(ly)?|coarsely|roughly|thinly|thickly|lightly|well shaken|peeled|seeded|cored|pitted|hulled|trimmed|toasted|homemade|store bought|good( quality)?|full fat|(low|reduced) (sodium|salt)|whole(?! (wheat|milk|grain))|([\d/½¼¾.]+ (inch|cm))|filtered|tepid|bottled|natural|unsifted|unrefined|refined|imported|commercial|best quality|high quality|dutch process(ed)?|solid|stemmed|washed|rinsed|deseeded|unpeeled|and(?! half))\b/g
const PACKED = /\b((firmly|lightly|loosely|tightly|well) )?packed\b/g

const PREPARATIONS: readonly (readonly [Preparation, RegExp])[] = [
  ['chopped', /\b(chopped|diced|minced|cubed|cubes|snipped|chunks|pieces)\b/],
  ['sliced', /\b(sliced|slices)\b/],
  ['grated', /\b(grated|shredded)\b/],
  ['halves', /\b(halved|halves)\b/],
  ['crumbled', /\bcrumbled\b/],
  ['slivered', /\bslivered\b/],
  ['ground', /\bground\b/],
  ['mashed', /\bmashed\b/],
  ['pureed', /\bpureed\b/],
  ['sifted', /\bsifted\b/],
]
/** USDA's weights for these foods apply to the cut form, although its measure does not say so. */
const WEIGHED_AS_CUT: Readonly<Record<string, Preparation>> = {
  parmesan: 'grated',
  'lemon zest': 'grated',
  'orange zest': 'grated',
  leeks: 'chopped',
  garlic: 'chopped',
}
/** After the name, these may describe what was measured. Example: `rice, cooked` */
const CHANGES_THE_FOOD = /\b(cooked|dried|dry|frozen|canned|whipped|powder(ed)?|ground|crushed|roasted)\b/
/** Example: `thawed if frozen` */
const IF_SO = /\bif (canned|frozen)\b/g
/** Example: `peeled, diced apples` */
const COMMA_BETWEEN_ADJECTIVES =
  /(?<=^(?:[a-z]+(?:ed|ly),? ){0,3})((?:[a-z]+ed|plain|cold|fresh|ripe|raw|whole)),/g
/** Liquids whose density is the same whether they are canned, frozen or fresh. */
const WEIGHS_THE_SAME = /\b(stock|broth)$/
/** All varieties of these foods have about the same density. Examples: `hazelnut oil`, `champagne vinegar` */
const ALIKE_IN_EVERY_SORT =
  /^(?:[a-z]+ ){1,3}(oil|vinegar|stock|broth|wine|beer|rum|whiskey|vodka|brandy|honey|jam|preserves|marmalade|mayonnaise|ketchup|soy sauce|raisins|apples|pears|potatoes|carrots|lemon juice|lime juice|orange juice|sherry|yogurt|lentils|sesame seeds|shortening|maple syrup|peanut butter|salsa|miso)$/
/** These join two foods, or change one. Examples: `tuna in oil`, `dried apples` */
const NOT_A_SORT =
  /\b(in|with|of|and|their|its|powder(ed)?|instant|concentrated|dried|cooked|frozen|canned|roasted|baked|boiled|mashed|baby|new|fingerling|crystallized|candied|sprouted|covered|greek|soaked)\b/
/** For "A or B", one density is used only if the two differ by less than this fraction. */
const LIKE_WEIGHT = 0.05
/** The looser limit for two varieties of one food. USDA's own samples, such as its stocks, vary this much. */
const LIKE_SORT = 0.1

/** An ingredient without its preparation: "flour" for "Flour, sifted". */
export const bareName = (name: string): string =>
  name
    .replace(/\([^()]*\)/g, '')
    .replace(/,.*/s, '')
    .replace(/\s+/g, ' ')
    .trim()

/** Strips plural endings to make a key for comparison. The result need not be a real word. */
export const stem = (name: string): string => name.toLowerCase().replace(/(ies|y|es|e|s)\b/g, '')

const keyOf = (name: string): string => stem(bareName(name))

let index: ReadonlyMap<string, Staple> | undefined

function stapleNamed(name: string): Staple | undefined {
  index ??= new Map(STAPLES.flatMap((staple) => staple[0].split('|').map((other) => [keyOf(other), staple])))
  return index.get(keyOf(name)) ?? index.get(keyOf(name.replace(/ (cheese|leaves( +tender stems)?)\s*$/, '')))
}

function stapleOfSort(name: string): Staple | undefined {
  const [, food] = ALIKE_IN_EVERY_SORT.exec(bareName(name)) ?? []
  return food ? stapleNamed(food) : undefined
}

function gramsOf([names, grams]: Staple, before?: Preparation, after?: Preparation): number | undefined {
  if (typeof grams !== 'number') {
    if (before) return grams[before]
    // In `1 cup pecans, chopped` the cup is filled first.
    return grams.plain ?? (after && grams[after])
  }
  return !before || before === WEIGHED_AS_CUT[names.split('|')[0]!] ? grams : undefined
}

const preparationIn = (words: string): (typeof PREPARATIONS)[number] | undefined =>
  PREPARATIONS.find(([, pattern]) => pattern.test(words))

function densityOfOne(words: string, afterwards: string, anySort = true): number | undefined {
  const isPacked = words.search(PACKED) >= 0
  const food = words.replace(PACKED, '').replace(NEUTRAL, '')
  const [form, pattern = ''] = preparationIn(food) ?? []
  const find = (name: string): Staple | undefined =>
    stapleNamed(name) ?? (anySort && !NOT_A_SORT.test(words) ? stapleOfSort(name) : undefined)
  const asNamed = form ? stapleNamed(food) : find(food)
  const staple = asNamed ?? find(food.replace(pattern, ''))
  // USDA gives a packed weight only for brown sugar. Butter and purée hold no air, so packing does not matter.
  if (!staple || (isPacked && !/brown sugar|butter|puree/.test(staple[0]))) return
  const grams =
    (asNamed && gramsOf(staple, undefined, preparationIn(afterwards)?.[0])) || (form && gramsOf(staple, form))
  return grams && grams / sizeIn(volumes.unit(staple[2] ?? 'cupUS'), volumes.unit('millilitre'))
}

/** The density for "A or B". A is chicken stock in `chicken or vegetable stock`, and milk in `milk or water`. */
function densityOfEither(first: string, second: string, afterwards: string): number | undefined {
  const sharedNoun = second.trim().split(' ').at(-1)
  const alone = densityOfOne(first, afterwards)
  // If the first food is known alone, require an exact name: `lard or olive oil` does not mean "lard oil".
  const sort = densityOfOne(`${first} ${sharedNoun}`, afterwards, !alone)
  const one = sort ?? alone
  const other = densityOfOne(second, afterwards)
  return one && other && Math.abs(one / other - 1) < (sort ? LIKE_SORT : LIKE_WEIGHT) ? one : undefined
}

/**
 * The density of a staple by its English name, or `null` for anything else. Water is never assumed.
 * @example
 * stapleDensity('unsalted butter, softened')
 */
export function stapleDensity(name: string): Quantity<'gramPerMillilitre'> | null {
  const words = name
    .toLowerCase()
    .normalize('NFD')
    .replace(/['’*\p{M}]/gu, '')
    .replaceAll('-', ' ')
    .replace(COMMA_BETWEEN_ADJECTIVES, '$1')
  const food = bareName(words).replace(/ (plus|for|at room|such as|from|divided|to taste)\b.*/, '')
  const afterwards = /[,(].*/s.exec(words)?.[0] ?? ''
  if (CHANGES_THE_FOOD.test(afterwards.replace(IF_SO, '')) && !WEIGHS_THE_SAME.test(food)) return null
  const [first = '', ...others] = food.split(' or ')
  const densities = others.map((other) => densityOfEither(first, other, afterwards))
  const value = others.length > 0 ? densities.every(Boolean) && densities[0] : densityOfOne(first, afterwards)
  return value ? { value, unit: 'gramPerMillilitre' } : null
}
