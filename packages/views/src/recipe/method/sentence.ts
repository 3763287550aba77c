/** The most characters of context on each side of a number. The limit keeps the time linear in a step's length. */
const REACH = 240
/** The end of a sentence or clause. The dot of an abbreviation such as `tbsp.` does not count. */
const SENTENCE_END = /(?<!\b(?:tb?sp?|oz|lbs?|c|pkg|approx|min|deg|fl|pt|qt))[.!?](?= |$)|[;。\n]/gi

/** The text from the start of the sentence up to the index `at`. */
export const before = (text: string, at: number): string =>
  text
    .slice(Math.max(0, at - REACH), at)
    .split(SENTENCE_END)
    .at(-1)!

/** The text from the index `at` to the end of the sentence. */
export const after = (text: string, at: number): string => text.slice(at, at + REACH).split(SENTENCE_END)[0]!
