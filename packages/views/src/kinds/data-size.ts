import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { bytesForBits } from './ambiguous-spellings.js'

/**
 * Data size.
 * @example
 * new DataSize(2, 'byte').tebibyte
 */
export const DataSize = /* @__PURE__ */ defineQuantity({
  id: 'dataSize',
  dimension: { data: 1 },
  everyday: ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte', 'kibibyte', 'mebibyte', 'gibibyte', 'tebibyte'],
  ambiguousSpellings: [
    /* @__PURE__ */ bytesForBits('K', 'kilobyte'),
    /* @__PURE__ */ bytesForBits('M', 'megabyte'),
    /* @__PURE__ */ bytesForBits('G', 'gigabyte'),
    /* @__PURE__ */ bytesForBits('T', 'terabyte'),
    { spellings: ['t'], means: 'byte', locales: ['fi'], otherwise: 'everyday' },
    { spellings: ['b'], means: 'byte', fields: ['byte'], otherwise: 'everyday' },
  ],
  units: {
    byte: { symbol: 'B', factor: 8, aliases: ['octet'] },
    kilobyte: { symbol: 'kB', factor: 1e3, of: 'byte', aliases: ['KB', 'K'] },
    megabyte: { symbol: 'MB', aliases: ['M'], factor: 1e6, of: 'byte' },
    gigabyte: { symbol: 'GB', aliases: ['G'], factor: 1e9, of: 'byte' },
    terabyte: { symbol: 'TB', aliases: ['T'], factor: 1e12, of: 'byte' },
    petabyte: { symbol: 'PB', factor: 1e15, of: 'byte' },
    kibibyte: { symbol: 'KiB', aliases: ['Ki'], factor: 1024, of: 'byte', series: 'binary' },
    mebibyte: { symbol: 'MiB', aliases: ['Mi'], factor: 1024, of: 'kibibyte', series: 'binary' },
    gibibyte: { symbol: 'GiB', aliases: ['Gi'], factor: 1024, of: 'mebibyte', series: 'binary' },
    tebibyte: { symbol: 'TiB', aliases: ['Ti'], factor: 1024, of: 'gibibyte', series: 'binary' },
    pebibyte: { symbol: 'PiB', aliases: ['Pi'], factor: 1024, of: 'tebibyte', series: 'binary' },
    bit: { symbol: 'bit', aliases: ['b'], series: 'bit' },
    kilobit: { symbol: 'kbit', factor: 1e3, aliases: ['Kb'], series: 'bit' },
    megabit: { symbol: 'Mbit', factor: 1e6, aliases: ['Mb', 'mbit'], series: 'bit' },
    gigabit: { symbol: 'Gbit', factor: 1e9, aliases: ['Gb'], series: 'bit' },
    terabit: { symbol: 'Tbit', factor: 1e12, aliases: ['Tb'], series: 'bit' },
  },
})
export type DataSize = View<UnitOf<typeof DataSize>>
