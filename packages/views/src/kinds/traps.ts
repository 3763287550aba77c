import { words } from '../text/names.js'
import type { Trap } from '../units/types.js'

// Where a trap applies. Each is tested on the locale and the field's unit, as in `nl-NL kilogram`.

export const IN_ANY_FIELD = / ./
export const OUTSIDE_ENGLISH = /^(?!en-)/

export const inFieldOf = (...units: string[]): RegExp => new RegExp(` (${units.join('|')})$`)

/** `locales` are languages, or a language and a region. Example: `de`, `fr-FR` */
export const inFieldIn = (locales: string, units = '.+'): RegExp => new RegExp(`^(${locales.replaceAll(' ', '|')})\\b.* (${units.replaceAll(' ', '|')})$`)

/** The lower-case `mb` and the careless `Mb` are mostly bytes. In a field of single bytes or of bits, case is taken at its word. */
export const bytesForBits = (prefix: string, means: string): Trap => ({
  spelling: new RegExp(`^[${prefix}${prefix.toLowerCase()}]b$`),
  means,
  where: / \w+byte$/,
  otherwise: 'everyday',
})

/** In a field of `unit`, its symbol in the wrong case is another unit's. Example: `MW` in a field of milliwatts */
export const caseTwin = (spelling: RegExp, unit: string): Trap => ({ spelling, means: `${words(unit)}s`, where: inFieldOf(unit) })
