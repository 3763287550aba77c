/** Text rewritten with ASCII digits and marks, with a map back to positions in the original. */
export interface Normalised {
  readonly text: string
  /** Where a character of `text` stood in the original. */
  readonly originOf: (index: number) => number
}

const DIGIT = /\p{Nd}/u
/** Anything but printable ASCII, and the backtick, which stands in for a prime. */
const NEEDS_FOLDING = /[^ -_a-~]/
/** One character, or a whole fraction in small digits. Example: `¹⁄₁₆` */
const PIECE = /[⁰¹²³⁴-⁹]{1,3}[⁄/][₀-₉]+|./gsu
/** Examples: `½`, `¹⁄₁₆` */
const FRACTION = /[¼-¾⅐-⅞]|..+[₀-₉]/
const FULL_WIDTH = /[！-～]/

/** Characters and their ASCII replacements. Invisible ones, such as direction marks, are dropped. */
const LOOK_ALIKES: readonly (readonly [RegExp, string])[] = [
  [/\p{Cf}/u, ''],
  [/[\s٬⹁]/, ' '],
  [/[\p{Pd}−]/u, '-'],
  [/[⁄∕]/, '/'],
  [/[‘’′´`ʼ]/, "'"],
  [/[“”″]/, '"'],
  [/[º˚]/, '°'],
]
/** The Arabic decimal separator, and the East Asian full stops. */
const DECIMAL_MARK = /[٫。｡]/

/** Unicode stores each script's digits consecutively from zero, so counting backwards gives a digit's value. */
const digitValue = (digit: string): number => {
  let point = digit.codePointAt(0)!
  let value = 0
  while (DIGIT.test(String.fromCodePoint(--point))) value++
  return value % 10
}

// NFKC is applied piece by piece: on a whole text it turns 1½ into 11⁄2 and 10² into 102.
const fold = (piece: string, decimal: string): string => {
  if (DIGIT.test(piece)) return `${digitValue(piece)}`
  const plain = piece
    .replace(FRACTION, (fraction) => ' ' + fraction.normalize('NFKC'))
    .replace(FULL_WIDTH, (wide) => wide.normalize('NFKC'))
    .replace(DECIMAL_MARK, decimal)
  return LOOK_ALIKES.reduce((folded, [pattern, ascii]) => folded.replace(pattern, ascii), plain)
}

/** Rewrites digits, spaces, dashes, quotes and fractions in ASCII. */
export const normalise = (original: string, decimal = '.'): Normalised => {
  if (!NEEDS_FOLDING.test(original)) return { text: original, originOf: (index) => index }
  let text = ''
  const origins: number[] = []
  for (const { 0: piece, index } of original.matchAll(PIECE)) {
    text += fold(piece, decimal)
    while (origins.length < text.length) origins.push(index)
  }
  return { text, originOf: (index) => origins[index] ?? original.length }
}
