import { throwExpected } from '../../units/throw-expected.js'

const MOST_LINES = 10_000
const MOST_CHARACTERS = 1_000_000
const LONGEST_STEP = 100_000
const LINE_BREAK = /[\n-\r\u0085\u2028\u2029]/

/** Blank lines are dropped. */
export const linesOf = (text: string): string[] =>
  text
    .split(LINE_BREAK)
    .map((line) => line.trim())
    .filter(Boolean)

/** Validates the size of a recipe, and joins an array of lines into one string. */
export function checkText(given: string | readonly string[]): string {
  if (typeof given !== 'string' && !Array.isArray(given)) throwExpected('text, or an array of lines', given)
  const text = typeof given === 'string' ? given : given.join('\n')
  if (text.length > MOST_CHARACTERS) throwExpected('a recipe of at most 1,000,000 characters', text.length)
  const { length } = linesOf(text)
  return length > MOST_LINES ? throwExpected('a recipe of at most 10,000 lines', length) : text
}

export function checkStep(text: string): string {
  if (typeof text !== 'string') throwExpected('the text of a step', text)
  return text.length > LONGEST_STEP
    ? throwExpected('a step of at most 100,000 characters', text.length)
    : text
}
