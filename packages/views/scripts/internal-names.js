/** Properties that only this package reads. A test fails if one of them turns up in a public type. */
export const INTERNAL_NAMES = `
table shown model draft phase read refusal refusedText stored awaitsEcho receive reconcile compose edit cancel choice adopt hold report
settings follow fixed entered pick writable limit side reason meanings terms typedUnits fieldUnits offered originOf scale converters
byName tags languageCode usesLakhs decimal group digits shownDecimal shownGroup leastGrouped places isPadded write reorder lexicon
systemChanges unitFor spoken readWords traps spelling means where otherwise sentences`
  .trim()
  .split(/\s+/)
