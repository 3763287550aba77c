/** No evidence further from a figure counts, which keeps the time linear in a step's length. */
const REACH = 240
/** A full stop that is no abbreviation's, or a semicolon. */
const SENTENCE_END = /(?<!\b(?:tb?sp?|oz|lbs?|c|pkg|approx|min|deg|fl|pt|qt))[.!?](?= |$)|[;。\n]/gi

/** The words of its sentence that come before a place. */
export const before = (text: string, at: number): string =>
  text
    .slice(Math.max(0, at - REACH), at)
    .split(SENTENCE_END)
    .at(-1)!

/** The words of its sentence that come after a place. */
export const after = (text: string, at: number): string => text.slice(at, at + REACH).split(SENTENCE_END)[0]!
