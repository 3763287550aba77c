import { createRequire } from 'node:module'
import * as library from '../dist/index.js'
import { PLURAL_FORMS } from '../dist/languages/patterns.js'
import { unitId } from './cldr-ids.js'
import { asSpeakersMean } from './everyday-words.js'

const require = createRequire(import.meta.url)

/** The CLDR locale that each file of names comes from. */
export const NAME_SOURCES = {
  ...Object.fromEntries(
    'ar cs da de el es fi fr he hi id it ja ko nb nl pl pt ru sv th tr uk vi zh'
      .split(' ')
      .map((id) => [id, id]),
  ),
  'zh-hant': 'zh-Hant',
}

/** CLDR's categories of unit, and the kinds that they are here where the name differs. */
const KINDS_OF_CATEGORY = {
  concentr: ['ratio'],
  consumption: ['fuelEconomy'],
  digital: ['dataSize'],
  duration: ['time'],
  light: ['illuminance'],
  electric: ['current', 'resistance', 'voltage', 'charge', 'capacitance', 'inductance'],
}
/** Units whose names are matched otherwise than their sizes are. */
const NAMESAKES = {
  'british-thermal-unit': 'britishThermalUnit',
  'british-thermal-unit-it': '',
  'pound-force-foot': 'poundForceFoot',
  'dessert-spoon': 'dessertspoon',
  foodcalorie: '',
  part: '',
}
const PREFIXES = {
  pico: '10p-12',
  nano: '10p-9',
  micro: '10p-6',
  milli: '10p-3',
  centi: '10p-2',
  deci: '10p-1',
  deca: '10p1',
  hecto: '10p2',
  kilo: '10p3',
  mega: '10p6',
  giga: '10p9',
  tera: '10p12',
  peta: '10p15',
  kibi: '1024p1',
  mebi: '1024p2',
  gibi: '1024p3',
  tebi: '1024p4',
  pebi: '1024p5',
}
const KINDS = Object.values(library).filter((kind) => kind.definition)

// Square brackets would be taken for a word's endings.
const tidy = (pattern) =>
  pattern
    .replace(/\s/g, ' ')
    .replace(/\p{Cf}/gu, '')
    .replace(/\[(.*)\]/, '($1)')
const mapForms = (forms, change) =>
  Object.fromEntries(Object.entries(forms).map(([count, pattern]) => [count, change(pattern)]))
const numberIsFirst = (forms) => Object.values(forms).every((pattern) => pattern.startsWith('{0}'))
const wordOf = (pattern) => pattern.replace('{0}', '').trim()

/** A unit's patterns by plural form. One that has no place for the number, as Arabic's dual, is left to `other`. So is one that runs it into other digits. */
const formsOf = (entry) =>
  Object.fromEntries(
    Object.entries(entry).flatMap(([key, pattern]) => {
      const count = /^unitPattern-count-(\w+)$/.exec(key)?.[1]
      return count && /\{0\}(?!\d)/.test(pattern) ? [[count, tidy(pattern)]] : []
    }),
  )

/** CLDR's own entries of one width, by `kind.unit`. */
export function listedUnits(locale, width) {
  const units = require(`cldr-units-full/main/${locale}/units.json`).main[locale].units[width]
  const listed = new Map()
  for (const [key, entry] of Object.entries(units)) {
    const [, category, cldrId] = /^([a-z]+)-(.+)$/.exec(key) ?? []
    const id = category && (NAMESAKES[cldrId] ?? unitId(cldrId))
    const kind = KINDS.find(
      ({ definition, units: ids }) =>
        (KINDS_OF_CATEGORY[category] ?? [category]).includes(definition.id) && ids.includes(id),
    )
    if (kind && !cldrId.endsWith('-person'))
      listed.set(`${kind.definition.id}.${id}`, { ...entry, forms: formsOf(entry) })
  }
  asSpeakersMean(locale, listed)
  return { units, listed }
}

/** Finds a unit's patterns: CLDR's own, or else built from its patterns for prefixes. */
function createNamer(locale, width) {
  const { units, listed } = listedUnits(locale, width)
  const inAnyKind = (id) => [...listed].find(([key]) => key.endsWith(`.${id}`))?.[1]

  function prefixed(id) {
    const prefix = Object.keys(PREFIXES).find((name) => id.startsWith(name))
    const stem = prefix && inAnyKind(id.slice(prefix.length))
    if (!stem || !numberIsFirst(stem.forms)) return
    const pattern = tidy(units[PREFIXES[prefix]].unitPrefixPattern)
    const join = (word) => pattern.replace('{0}', width === 'long' ? word.toLocaleLowerCase(locale) : word)
    return mapForms(stem.forms, (form) => form.replace(wordOf(form), join))
  }

  const simple = (id) => inAnyKind(id)?.forms ?? prefixed(id)
  const lowerFirst = (id) => id[0].toLowerCase() + id.slice(1)

  /** One unit per another. A short one in Latin letters would only hide the symbol. */
  function quotient(id) {
    const [above, below] = id.split('Per').map(lowerFirst)
    const [top, bottom] = id.split('Per').length === 2 ? [simple(above), simple(below)] : []
    if (!top?.other || !bottom?.other || ![top, bottom].every(numberIsFirst)) return
    const divisor = wordOf(bottom.one ?? bottom.other)
    if (width === 'short')
      return /^[ -~²³µ]*$/.test(wordOf(top.other)) || /\p{sc=Latin}/u.test(divisor + wordOf(top.other))
        ? undefined
        : mapForms(top, (form) => `${form}/${divisor}`)
    const pattern = tidy(
      inAnyKind(below)?.perUnitPattern ?? units.per.compoundUnitPattern.replace('{1}', divisor),
    )
    return mapForms(top, (form) => pattern.replace('{0}', form))
  }

  // Outside the US, the plain word for a spoon is the metric one.
  const spoon = (id) => (id.endsWith('spoonMetric') ? simple(id.replace('Metric', 'US')) : undefined)

  return (kindId, id, isExtra) =>
    isExtra
      ? listed.get(`${kindId}.${id}.also`)?.forms
      : (listed.get(`${kindId}.${id}`)?.forms ??
        (inAnyKind(id) ? undefined : (spoon(id) ?? quotient(id) ?? prefixed(id))))
}

const sharedStart = (texts) =>
  [...texts[0]].findIndex((_, at) => texts.some((text) => text[at] !== texts[0][at]))

/** A word's endings in the language's plural forms, or just the word where they all agree. */
function inflected(words) {
  if (new Set(words).size === 1) return words[0]
  const longestFirst = words.toSorted((a, b) => b.length - a.length)
  const stem = sharedStart(longestFirst)
  return `${words[0].slice(0, stem)}[${words.map((word) => word.slice(stem)).join('|')}]`
}

/** One pattern for all plural forms, as `Patterns` describes it. */
function compact(forms, locale) {
  if (!forms?.other) return
  const used = new Intl.PluralRules(locale).resolvedOptions().pluralCategories
  const patterns = PLURAL_FORMS.filter((form) => used.includes(form)).map(
    (form) => forms[form] ?? forms.other,
  )
  const split = patterns.map((pattern) => pattern.split(' '))
  const isWordForWord = split.every((words) => words.length === split[0].length)
  const pattern = isWordForWord
    ? split[0].map((_, at) => inflected(split.map((words) => words[at]))).join(' ')
    : inflected(patterns)
  return pattern.replace(/^\{0\} /, '')
}

/** The source of a language's file of names. */
export function cldrNames(file) {
  const [short, long] = ['short', 'long'].map((width) => createNamer(NAME_SOURCES[file], width))
  const kinds = KINDS.flatMap(({ definition: { id, units } }) => {
    const lines = Object.entries(units).flatMap(([unit, { symbol }]) => {
      const [shortName, longName] = [short, long].map((formsFor) =>
        compact(formsFor(id, unit), NAME_SOURCES[file]),
      )
      const names = shortName && shortName !== symbol ? [longName ?? shortName, shortName] : [longName]
      const others = [short, long].flatMap(
        (formsFor) => compact(formsFor(id, unit, true), NAME_SOURCES[file]) ?? [],
      )
      if (others.length > 0) names.push(...(names.length > 1 ? [] : [symbol]), ...others)
      return names[0] ? `    ${unit}: ${JSON.stringify(names)},\n` : []
    })
    return lines.length > 0 ? `  ${id}: {\n${lines.join('')}  },\n` : []
  })
  return `// Generated by \`pnpm generate\` from cldr-units-full ${require('cldr-units-full/package.json').version}. Do not edit.
// Data © Unicode, Inc., under the Unicode-3.0 licence: see LICENSE-UNICODE.
import type { Names } from '../types.js'

export const names: Names = {\n${kinds.join('')}}\n`
}
