// Only listed nouns change. A rule for any word would also give "2 trouts", and English endings to other languages.

/** What other things are counted in. It may stand before them or after: `clove of garlic`, `garlic clove`. */
const PORTIONS =
  'bag ball bar batch block bottle box branch bulb bunch bundle can carton chunk clove container cube dash dollop drop ear envelope fillet glass handful head jar knob leaf leg link loaf log pack package packet pat piece pinch pod pot pouch punnet rack rasher recipe rib roll sachet scoop sheet shot slab sleeve slice spear splash sprig square stalk stem stick strip tablet tin tub tube twist wedge'
const FOODS =
  'almond anchovy apple apricot artichoke aubergine avocado bagel baguette banana bean beet beetroot berry biscuit blackberry blueberry bone breast brisket bun burger cabbage cake cantaloupe capsicum carrot cauliflower cherry chestnut chicken chile chili chilli chipotle chop chorizo clam clementine coconut cookie courgette crab cracker croissant crust cucumber cutlet date drumstick duck egg eggplant endive fig filet flatbread gherkin grape grapefruit habanero half heart hen hock jalapeno jalapeño kiwi leek lemon lettuce lime lobster loin mandarin mango marshmallow melon muffin mushroom mussel nectarine olive onion orange oyster pancake papaya parsnip peach pear pecan pepper peppercorn persimmon pickle pineapple pita pitta plantain plum poblano pomegranate potato prawn prune pumpkin quince rabbit radish ramekin raspberry rind roast root sardine sausage scallion scallop serrano shallot shank shell shoulder skewer steak strawberry tail tangerine tenderloin thigh tomatillo tomato tortilla turkey turnip wafer walnut watermelon white wing wrap wrapper yam yolk'

const pluralOf = (noun: string): string =>
  noun
    .replace(/(?<=[^ae])y$|(?<=l)i$/, 'ie')
    .replace(/(?<=[al])f$/, 've')
    .replace(/([sx]|[cs]h|ato|ango)$/, '$1e') + 's'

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
  new Map([...entriesOf(PORTIONS, true), ...entriesOf(FOODS, false)])

const NOUNS = /* @__PURE__ */ indexNouns()

/** Where the words that name the thing end. Examples: `, chopped`, ` for serving`, ` or 2` */
const AFTER_PHRASE =
  /[,;:+]| (?:of|for|from|with|in|into|to|at|plus|such|about|and|-|(?:or) [\d½¼¾])(?!\p{L})/iu
/** What may follow the noun within its phrase. Examples: ` finely chopped`, ` or lime`, ` (large)` */
const ENDS_A_NAME = /^\s*($|[(*.]|or\b|\p{L}+(ed|ly|en)\b|cut\b|torn\b|split\b)/iu
/** A portion's word in the name of something else. Examples: `rib eye`, `strip steak` */
const NOT_A_PORTION = /^[- ](eye|steak|roast|chop|loin|lettuce leaf)/i
const WORD_OR_BRACKET = /\([^()]*\)|\p{L}+/gu

function inCaseOf(written: string, form: string): string {
  if (written === written.toUpperCase()) return form.toUpperCase()
  return written[0] + form.slice(1)
}

/** An English name, with the noun that is counted in the singular or the plural. */
export function agreeing(name: string, count: number): string {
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
