import type { Factor } from '../../units/types.js'

export interface Prefix {
  readonly symbol: string
  readonly name: string
  readonly factor: Factor
  /** The power of ten. A binary prefix has none. */
  readonly power?: number
}

/** Each prefix's name and power of ten, by its symbol. */
const DECIMAL: Readonly<Record<string, readonly [string, number]>> = {
  q: ['quecto', -30],
  r: ['ronto', -27],
  y: ['yocto', -24],
  z: ['zepto', -21],
  a: ['atto', -18],
  f: ['femto', -15],
  p: ['pico', -12],
  n: ['nano', -9],
  µ: ['micro', -6],
  m: ['milli', -3],
  c: ['centi', -2],
  d: ['deci', -1],
  da: ['deca', 1],
  h: ['hecto', 2],
  k: ['kilo', 3],
  M: ['mega', 6],
  G: ['giga', 9],
  T: ['tera', 12],
  P: ['peta', 15],
  E: ['exa', 18],
  Z: ['zetta', 21],
  Y: ['yotta', 24],
  R: ['ronna', 27],
  Q: ['quetta', 30],
}

export const SI_PREFIXES: readonly Prefix[] = Object.entries(DECIMAL).map(([symbol, [name, power]]) => ({
  symbol,
  name,
  factor: `1e${power}`,
  power,
}))

const BINARY_PREFIXES: readonly Prefix[] = 'kibi mebi gibi tebi pebi exbi zebi yobi'
  .split(' ')
  .map((name, index) => ({
    symbol: name[0]!.toUpperCase() + 'i',
    name,
    factor: `${1024n ** BigInt(index + 1)}`,
  }))

const PREFIXED =
  'm g s A K mol cd rad sr Hz N Pa J W C V F Ω S Wb T H lm lx Bq Gy Sv kat L VA Wh Ah eV bar cal P St Da Ci pc Gal rem IU Eq Osm'.split(
    ' ',
  )

/** The prefixes that go with a unit, by its symbol. There is no decibyte, so `dB` stays unknown. */
export function prefixesFor(symbol: string): readonly Prefix[] {
  const multiples = SI_PREFIXES.filter(({ power }) => power! >= 3)
  if (symbol === 'B' || symbol === 'bit') return [...multiples, ...BINARY_PREFIXES]
  // A capital prefix on the molar is more likely a word in capitals: `MM`, `KM`.
  if (symbol === 'M') return SI_PREFIXES.filter(({ power }) => power! <= -3 && power! >= -15)
  return symbol === 't' ? multiples : PREFIXED.includes(symbol) ? SI_PREFIXES : []
}
