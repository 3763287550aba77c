/** The names of HTML's entities that recipes use. */
const NAMED: Readonly<Record<string, string>> = {
  amp: '&',
  nbsp: ' ',
  thinsp: ' ',
  quot: '"',
  apos: "'",
  lsquo: '‘',
  rsquo: '’',
  ldquo: '“',
  rdquo: '”',
  ndash: '–',
  mdash: '—',
  deg: '°',
  times: '×',
  frasl: '⁄',
  szlig: 'ß',
  oelig: 'œ',
  reg: '®',
  trade: '™',
  bull: '•',
}
const ACCENTS: Readonly<Record<string, string>> = {
  acute: '\u0301',
  grave: '\u0300',
  circ: '\u0302',
  tilde: '\u0303',
  uml: '\u0308',
  cedil: '\u0327',
  ring: '\u030a',
}
const FRACTIONS = '½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞'
/** Examples: `&frac12;`, `&#189;`, `&#xBD;`, and `&amp;frac12;` from a page that escaped twice */
const ENTITY = /&(?:amp;(?=#?\w{2,8};))?(#\d{1,7}|#x[\da-f]{1,6}|\w{2,8});/gi

function characterOf(name: string): string | undefined {
  if (name[0] === '#') {
    const point = Number(name.replace(/^#x/i, '0x').replace('#', ''))
    return point >= 32 && point <= 0x10ffff ? String.fromCodePoint(point) : undefined
  }
  const accent = Object.hasOwn(ACCENTS, name.slice(1)) && ACCENTS[name.slice(1)]
  if (accent) return (name[0] + accent).normalize()
  const fraction = [...FRACTIONS].find((glyph) => name === `frac${glyph.normalize('NFKC').replace('⁄', '')}`)
  return fraction ?? (Object.hasOwn(NAMED, name) ? NAMED[name] : undefined)
}

/** Decodes the HTML entities in scraped text. Unknown entities are left as they are. */
export const decodeEntities = (text: string): string =>
  text.replace(ENTITY, (entity, name: string) => characterOf(name) ?? entity)
