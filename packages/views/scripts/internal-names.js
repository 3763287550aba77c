/** Properties that only this package reads, commonest first. A test fails if one of them turns up in a public type. */
export const INTERNAL_NAMES = `
settings table read spelling shown places scale phase model entered pick draft ordinal viewOptions limit fieldUnits decimal refusal
refusedText receive means choice offered languageCode where otherwise stored side meanings shownDecimal edit
typedUnits originOf byName write fieldUnit awaitsEcho reconcile compose hold fixed terms usesLakhs group sentences
likely cancel adopt report follow writable reason converters tags digits shownGroup leastGrouped isPadded lexicon
systemChanges traps buttonNames reorder unitFor spoken readWords writeClock spelt spread isVariable bases budget
operators cells origin variable exact low high toTextError addsPercentOfLeft`
  .trim()
  .split(/\s+/)
