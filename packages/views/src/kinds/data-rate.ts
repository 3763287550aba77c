import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'

/**
 * Data rate.
 * @example
 * new DataRate(2, 'bitPerSecond').gigabytePerSecond
 */
export const DataRate = /* @__PURE__ */ defineQuantity({
  id: 'dataRate',
  dimension: { data: 1, time: -1 },
  everyday: ['bitPerSecond', 'kilobitPerSecond', 'megabitPerSecond', 'gigabitPerSecond', 'kilobytePerSecond', 'megabytePerSecond', 'gigabytePerSecond'],
  ambiguousSpellings: [
    { spellings: ['b/s'], means: 'bytePerSecond', otherwise: 'formal' },
    { spellings: ['mb/s'], means: 'megabytePerSecond' },
    { spellings: ['kb/s'], means: 'kilobytePerSecond', otherwise: 'formal' },
  ],
  units: {
    bitPerSecond: { symbol: 'bit/s', aliases: ['bps', 'b/s'] },
    kilobitPerSecond: { symbol: 'kbit/s', factor: 1e3, aliases: ['kbps', 'Kbps', 'kb/s', 'Kb/s'] },
    megabitPerSecond: { symbol: 'Mbit/s', factor: 1e6, aliases: ['Mbps', 'mbps', 'Mb/s', 'mb/s', 'mbit/s'] },
    gigabitPerSecond: { symbol: 'Gbit/s', factor: 1e9, aliases: ['Gbps', 'gbps', 'Gb/s'] },
    terabitPerSecond: { symbol: 'Tbit/s', factor: 1e12, aliases: ['Tbps', 'Tb/s'] },
    bytePerSecond: { symbol: 'B/s', factor: 8, aliases: ['Bps'], series: 'byte' },
    kilobytePerSecond: { symbol: 'kB/s', factor: 1e3, of: 'bytePerSecond', aliases: ['KB/s', 'kBps', 'KBps'], series: 'byte' },
    megabytePerSecond: { symbol: 'MB/s', factor: 1e6, of: 'bytePerSecond', aliases: ['MBps'], series: 'byte' },
    gigabytePerSecond: { symbol: 'GB/s', factor: 1e9, of: 'bytePerSecond', aliases: ['GBps'], series: 'byte' },
    kibibytePerSecond: { symbol: 'KiB/s', factor: 1024, of: 'bytePerSecond', series: 'binary' },
    mebibytePerSecond: { symbol: 'MiB/s', factor: 1024, of: 'kibibytePerSecond', series: 'binary' },
    gibibytePerSecond: { symbol: 'GiB/s', factor: 1024, of: 'mebibytePerSecond', series: 'binary' },
  },
})
export type DataRate = View<UnitOf<typeof DataRate>>
