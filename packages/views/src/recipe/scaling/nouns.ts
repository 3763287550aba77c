// Only the listed nouns are inflected. A general rule would write "2 trouts", and add English endings to foreign words.

/** What food is sold in. */
export const PACKAGES =
  'bag bar block bottle box can carton container envelope jar pack package packet pkg pouch sachet tin tub'
/** Pieces that, like packages, can follow a size. Example: `6 oz fillets` */
export const PIECES = 'chunk cube fillet piece slice steak stick strip'
/** Other portion words. They can come before or after the food: `clove of garlic`, `garlic clove`. */
const OTHER_PORTIONS =
  'ball batch branch bulb bunch bundle clove dash dollop drop ear glass handful head knob leaf leg link loaf log pat pinch pod pot punnet rack rasher recipe rib roll scoop sheet shot slab sleeve spear splash sprig square stalk stem tablet tube twist wedge'
const FOODS =
  'almond anchovy apple apricot artichoke aubergine avocado bagel baguette banana bean beet beetroot berry biscuit blackberry blueberry bone breast brisket bun burger cabbage cake cantaloupe capsicum carrot cauliflower cherry chestnut chicken chile chili chilli chipotle chop chorizo clam clementine coconut cookie courgette crab cracker croissant crust cucumber cutlet date drumstick duck egg eggplant endive fig filet flatbread gherkin grape grapefruit habanero half heart hen hock jalapeno jalapeño kiwi leek lemon lettuce lime lobster loin mandarin mango marshmallow melon muffin mushroom mussel nectarine olive onion orange oyster pancake papaya parsnip peach pear pecan pepper peppercorn persimmon pickle pineapple pita pitta plantain plum poblano pomegranate potato prawn prune pumpkin quince rabbit radish ramekin raspberry rind roast root sardine sausage scallion scallop serrano shallot shank shell shoulder skewer steak strawberry tail tangerine tenderloin thigh tomatillo tomato tortilla turkey turnip wafer walnut watermelon white wing wrap wrapper yam yolk'

const pluralOf = (noun: string): string =>
  noun
    .replace(/(?<=[^ae])y$|(?<=l)i$/, 'ie')
    .replace(/(?<=[al])f$/, 've')
    .replace(/([sx]|[cs]h|ato|ango)$/, '$1e') + 's'

export const withPlurals = (list: string): string[] =>
  list.split(' ').flatMap((noun) => [noun, pluralOf(noun)])

interface Noun {
  readonly forms: readonly [singular: string, plural: string]
  readonly isPortion: boolean
}

function entriesOf(list: string, isPortion: boolean): [string, Noun][] {
  return list.split(' ').flatMap((singular) => {
    const forms = [singular, pluralOf(singular)] as const
    return forms.map((form): [string, Noun] => [form, { forms, isPortion }])
  })
}

const indexNouns = (): Map<string, Noun> =>
  new Map([...entriesOf(`${PACKAGES} ${PIECES} ${OTHER_PORTIONS}`, true), ...entriesOf(FOODS, false)])

const NOUNS = /* @__PURE__ */ indexNouns()

/** Where the words that name the thing end. Examples: `, chopped`, ` for serving`, ` or 2` */
const AFTER_PHRASE =
  /[,;:+]| (?:of|for|from|with|in|into|to|at|plus|such|about|and|-|(?:or) [\d½¼¾])(?!\p{L})/iu
/** What may follow the noun within its phrase. Examples: ` finely chopped`, ` or lime`, ` (large)` */
const ENDS_A_NAME = /^\s*($|[(*.]|or\b|\p{L}+(ed|ly|en)\b|cut\b|torn\b|split\b)/iu
/** Text after a portion word which shows that the word is part of a food's name. Examples: `rib eye`, `strip steak` */
const NOT_A_PORTION = /^[- ](eye|steak|roast|chop|loin|lettuce leaf)/i
const WORD_OR_BRACKET = /\([^()]*\)|\p{L}+/gu

function inCaseOf(written: string, form: string): string {
  if (written === written.toUpperCase()) return form.toUpperCase()
  return written[0] + form.slice(1)
}

/** Makes the counted noun in an English name singular or plural, to agree with `count`. */
export function inflectNoun(name: string, count: number): string {
  const end = name.replace(/\([^()]*\)/g, (bracket) => '_'.repeat(bracket.length)).search(AFTER_PHRASE)
  const phrase = end < 0 ? name : name.slice(0, end)
  const words = [...phrase.matchAll(WORD_OR_BRACKET)].flatMap(({ 0: word, index }) => {
    const noun = NOUNS.get(word.toLowerCase())
    return noun ? [{ ...noun, index, rest: phrase.slice(index + word.length) }] : []
  })
  const portion = words.find(({ isPortion, rest }) => isPortion && !NOT_A_PORTION.test(rest))
  // `white or red onion` is one name, and `lemon or lime` two.
  const heads = portion
    ? [portion]
    : words.filter(
        ({ forms, rest }) => ENDS_A_NAME.test(rest) && !(forms[0] === 'white' && /\bor\b/.test(rest)),
      )
  const inflected = phrase.replace(WORD_OR_BRACKET, (word: string, index: number) => {
    const head = heads.find((other) => other.index === index)
    return head ? inCaseOf(word, head.forms[count > 1 ? 1 : 0]) : word
  })
  return inflected + name.slice(phrase.length)
}

/** Moves the portion word to the front, so that `cloves of garlic` and `garlic cloves` compare equal. */
export function portionFirst(name: string): string {
  const words = name.split(' ').filter((word) => word !== 'of')
  const portion = words.find((word) => NOUNS.get(word.toLowerCase())?.isPortion)
  return portion ? [portion, ...words.filter((word) => word !== portion)].join(' ') : name
}

export const isPlural = (noun: string): boolean =>
  NOUNS.get(noun.toLowerCase())?.forms[1] === noun.toLowerCase()

/** Whether the first known noun in the text is plural. If there is none, a final `s` decides. */
export function hasPluralNoun(text: string): boolean {
  const words = text.trim().split(' ')
  const noun = words.find((word) => NOUNS.has(word.toLowerCase()))
  return noun ? isPlural(noun) : /[^s]s$/i.test(words.at(-1)!)
}
