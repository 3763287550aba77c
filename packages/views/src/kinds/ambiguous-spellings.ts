import type { AmbiguousSpelling } from '../units/types.js'

const BYTE_MULTIPLES = ['kilobyte', 'megabyte', 'gigabyte', 'terabyte', 'petabyte', 'kibibyte', 'mebibyte', 'gibibyte', 'tebibyte', 'pebibyte']

/** People who type `mb` or `Mb` usually mean megabytes. In a field of plain bytes or of bits, the case is respected. */
export const bytesForBits = (prefix: string, means: string): AmbiguousSpelling => ({ spellings: [`${prefix}b`, `${prefix.toLowerCase()}b`], means, fields: BYTE_MULTIPLES, otherwise: 'everyday' })

/**
 * A rule for a symbol that becomes another unit's when typed in the wrong case. Example: `MW` in a field of milliwatts
 */
export const caseTwin = (spellings: readonly string[], unit: string, alsoMeans: string): AmbiguousSpelling => ({ spellings, alsoMeans, fields: [unit] })
