// Regular expression sources for numbers in normalised text, shared by fields, expressions and recipes.

/** Example: the `e-3` of `1e-3` */
export const EXPONENT = String.raw`e[+-]?\d+`
/** Digits with decimal or group marks between them. Examples: `1,234.5`, `1.234,5` */
export const MARKED_DIGITS = String.raw`\d+(?:[.,]\d+)*`
/** The whole part, the numerator and the denominator. Examples: `3/4`, `1 1/2`, `1-1/2` */
export const FRACTION = String.raw`(?:(\d+)(?: +|- ?))?(\d+) ?\/ ?(\d+)`

/** One more group of thousands, after one of `marks`. Examples: ` 345`, and the Swiss `'345` */
export const groupAfter = (marks: string): string => String.raw`[${marks}]\d{3}(?!\d)`

/** A whole number in groups with `mark` between them. Examples: `12 345`, `1'000` */
export const groupedBy = (mark: string): string => String.raw`\d{1,3}(?:${groupAfter(mark)})+`

export const matchAt = (pattern: RegExp, text: string, start: number): RegExpExecArray | null => {
  pattern.lastIndex = start
  return pattern.exec(text)
}
