import { cached } from '../../units/memoise.js'
import type { LineReading } from '../reading/read-line.js'
import { stem } from '../staples/staple-density.js'

/** Maps each word of a food's name to the indexes of the lines that contain it. */
export type FoodIndex = ReadonlyMap<string, readonly number[]>

/** Words that name no food by themselves. */
const NO_FOOD =
  /^(?:and|the|for|with|plus|more|extra|into|from|about|each|any|other|your|new|large|medium|small|big|fresh|whole|ground|hot|cold|warm|cool|red|green|black|dark|light|fine|thin|thick|soft|room|good|all|half|cups?|inch|pieces?|slices?|strips?|cubes?|sheets?|parts?|mix|mixture|top|side|pan|baking|cooking|\p{L}{2,}(?<!e|br|spr)ed|\p{L}{4,}ly)$/u
/** Where the words that say what is measured end. */
const PHRASE_END =
  /[,.;:!(]| (?:and|or|to|in|into|on|onto|over|with|for|at|from|until|then|if|as|per|by|that|which|and\/or|around|between|under)(?!\p{L})|$/iu
/** What leads from an amount to its food. Examples: ` of the `, ` more `, ` (14 oz) ` */
const LEAD = /^(?: ?\([^()]{0,40}\)| (?:of|the|your|more|each|de|d'|di|von|der|des|du|la|le)(?!\p{L}))*/iu
/** After a food's name, these make it something that the cook has made. Examples: `pasta water`, `egg mixture` */
const MADE =
  /^(?:water|liquid|mixture|mix|batter|dough|sauce|filling|fat|drippings|grease|glaze|marinade|dressing|wash|topping|frosting|brine|balls?|patt(?:y|ies)|wedges?|slices?|rounds?|layers?|halves)$/
const MOST_WORDS = 5
/** Limits the lines indexed for one word, to avoid quadratic time. A real food is on only one or two lines. */
const MOST_LINES_FOR_A_WORD = 20

const wordsIn = (text: string): string[] => text.toLowerCase().match(/\p{L}[\p{L}\p{M}]+/gu) ?? []

export function indexFoods(readings: readonly LineReading[]): FoodIndex {
  const index = new Map<string, number[]>()
  readings.forEach(({ statedAmounts: [main], unread, isCookware, ingredient }, line) => {
    const foods = main
      ? [ingredient.prefix, main.food.text, ...main.added.map(({ food }) => food)]
      : [unread?.food ?? '']
    for (const key of new Set(
      wordsIn(isCookware ? '' : foods.join(' '))
        .filter((word) => word.length > 2 && !NO_FOOD.test(word))
        .map(stem),
    )) {
      const lines = cached(index, key, (): number[] => [])
      if (lines.length < MOST_LINES_FOR_A_WORD) lines.push(line)
    }
  })
  return index
}

export interface Mention {
  /** The indexes of the lines that match the most words. */
  readonly lines: readonly number[]
  /** The length of the text up to the end of the last word that names the food. */
  readonly length: number
}

/** The listed food that text starts with. */
export function mentionAt(text: string, index: FoodIndex): Mention | undefined {
  const lead = LEAD.exec(text)![0].length
  const rest = text.slice(lead)
  // A comma between adjectives does not end the phrase: `cold, unsalted butter`.
  const phrase = rest.slice(0, rest.replace(/(?<=ed|less|cold|large|ripe|fresh),/g, ' ').search(PHRASE_END))
  const words = [...phrase.matchAll(/\p{L}[\p{L}\p{M}]+/gu)].slice(0, MOST_WORDS)
  const scores = new Map<number, number>()
  let last = -1
  words.forEach(([word], position) => {
    const lines = index.get(stem(word))
    for (const line of lines ?? []) scores.set(line, (scores.get(line) ?? 0) + 1)
    if (lines) last = position
  })
  if (last < 0 || words.slice(last + 1).some(([word]) => MADE.test(word.toLowerCase()))) return
  const best = Math.max(...scores.values())
  const lines = [...scores].filter(([, score]) => score === best).map(([line]) => line)
  return { lines, length: lead + words[last]!.index + words[last]![0].length }
}

/** The listed food that text ends with, before a bracket: `the flour (`. */
export function mentionBefore(text: string, index: FoodIndex): Mention | undefined {
  const [, words] = /((?:\p{L}+ )?\p{L}+) \((?:about |approx\.? )?$/u.exec(text) ?? []
  const isFood = words && index.has(stem(words.split(' ').at(-1)!))
  const mention = isFood
    ? (mentionAt(` ${words}`, index) ?? mentionAt(` ${words.split(' ').at(-1)}`, index))
    : undefined
  return mention && { ...mention, length: 0 }
}
