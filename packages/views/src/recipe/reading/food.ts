// Separates the food in an English ingredient name from notes such as "chopped". A note that may identify a different
// product, such as "unsalted", is kept.

/** A word that a comma may follow within a food's name. Examples: `boneless`, `bone-in`, `ripe`, `peeled` */
const ADJECTIVE =
  /(?:^|[ -])(?:\p{L}+less|\p{L}+(?<!e|br|spr)ed|bone-in|skin-on|\p{L}+-free|large|medium|small|big|thin|thick|long|ripe|firm|fresh|raw|whole|soft|hard|cold|warm|hot|lean|plain|good|organic|natural|creamy|crusty|floury|waxy|dry|frozen|tart|sweet|crisp|smooth|fine|coarse|young|neutral|full-fat|low-fat|low-sodium|quality)$/iu
/** Words that mark a note as preparation, purpose or advice. Examples: `chopped`, `for`, `optional` */
const PREPARATION =
  /\p{L}{2}(?<!e|br|spr)ed\b|\p{L}{2}ly\b|\b(?:for|to|at|as|if|in|into|from|with|of|on|off|or|and|plus|more|extra|see|note|notes|such|like|about|any|not|no|i|we|you|my|your|optional|cut|torn|beaten|left|split|only|room|cold|warm|hot|cool|soft|lukewarm|temperature|each|total|recipe|below|divided|zest|juice)\b/iu
/** Words that look like preparation but describe the product that is bought. */
const VARIETY =
  /^(?:(?:un)?(?:salted|sweetened|smoked|bleached|cooked)|canned|tinned|dried|pickled|powdered|granulated|candied|cured|red|skimmed|condensed|evaporated)$/i
const LONGEST_VARIETY = 3
/** A note with no comma before it. Examples: ` for frying`, ` to taste`, ` plus more` */
const TRAILING_NOTE =
  /(?<=\S) (?:for \p{L}|to (?:taste|serve|garnish)|plus (?:more|extra)|at room temp|as needed|- |– ).*/isu
/** A bracket, with one level of brackets inside it, or one that is never closed. */
const BRACKET = / ?\((?:[^()]|\([^()]*\))*(?:\)|$)/g
/** Examples: `(14 oz)`, `(9-inch)`, `(70%)` */
const HAS_DIGIT = /\p{N}/u

function isVariety(note: string): boolean {
  const words = note.trim().split(' ')
  if (!/\p{L}/u.test(note) || HAS_DIGIT.test(note) || /[()*]/.test(note) || words.length > LONGEST_VARIETY)
    return false
  return words.every((word) => VARIETY.test(word) || !PREPARATION.test(word))
}

/**
 * The food in a name. `keepsNumbers` gets the span of each bracket that has a number, and returns whether to keep it.
 */
export function foodIn(name: string, keepsNumbers: (start: number, end: number) => boolean): string {
  const kept: string[] = []
  // Replace each kept bracket with a placeholder, so that commas inside it do not split the name.
  const bare = name.replace(BRACKET, (bracket: string, start: number) => {
    const inside = bracket.trim().slice(1, -1)
    const isKept = HAS_DIGIT.test(inside)
      ? /^[\d ]+%$/.test(inside) || keepsNumbers(start, start + bracket.length)
      : isVariety(inside)
    return isKept ? `\uE000${kept.push(bracket) - 1}\uE000` : ''
  })
  const [first = '', ...notes] = bare.split(/,(?!\d)|;/)
  let food = first
  while (notes.length > 0 && ADJECTIVE.test(food.trim())) food += `,${notes.shift()}`
  const whole = [
    food.replace(TRAILING_NOTE, ''),
    ...notes.slice(0, 1).filter((note) => isVariety(note) && !note.includes('\uE000')),
  ].join(',')
  return (
    whole
      .replace(/\uE000(\d+)\uE000/g, (_, index) => kept[index] ?? '')
      .replace(/\s+/g, ' ')
      .replace(/^[\s,]+|[\s,*]+$/g, '') || name.trim()
  )
}
