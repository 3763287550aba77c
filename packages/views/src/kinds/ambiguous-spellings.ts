import type { AmbiguousSpelling } from '../units/types.js'

const BYTE_MULTIPLES = ['kilobyte', 'megabyte', 'gigabyte', 'terabyte', 'petabyte', 'kibibyte', 'mebibyte', 'gibibyte', 'tebibyte', 'pebibyte']

/** The lower-case `mb` and the careless `Mb` are mostly bytes. In a field of single bytes or of bits, case is taken at its word. */
export const bytesForBits = (prefix: string, means: string): AmbiguousSpelling => ({ spellings: [`${prefix}b`, `${prefix.toLowerCase()}b`], means, fields: BYTE_MULTIPLES, otherwise: 'everyday' })

/** In a field of `unit`, its symbol in the wrong case is another unit's. Example: `MW` in a field of milliwatts */
export const caseTwin = (spellings: readonly string[], unit: string, alsoMeans: string): AmbiguousSpelling => ({ spellings, alsoMeans, fields: [unit] })
