import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'

/**
 * A power of ten that belongs to the unit. Examples: `×10⁹/L`, `10*6/mm3`, `10E12/L`, and the `e3/uL` that `x 10^3/uL`
 * is normalised to
 */
const POWER_IN_UNIT = /(?:(?:[x×*] ?|(?<=\s))10(?:[\^*e]|(?=[³⁶⁹¹]))|(?<=\d)e)(\d\d?|[³⁶⁹]|¹²) ?\/ ?(l|(?:[uµμ]|mc)l|mm[3³])(?![\p{L}\d])/giu

/** Example: `6.2e9`, which `6.2 x10^9` is normalised to */
const BARE_POWER = /(?<=\d)e(3|6|9|12)$/i

/**
 * The space in `5 106/µL`, which may be a grouped number or 5 × 10⁶ pasted as plain text. It is replaced with `?`, so
 * that the parser refuses the text.
 */
const LOST_SUPERSCRIPT = /(?<=\d) (?=10[369] ?\/)/

/** The volume that a bare power of ten implies. Without it, a field in ×10⁹/L would apply the power twice. */
function volumeFor(power: string, fieldUnit: string): string {
  if (!fieldUnit) return ''
  if (fieldUnit === 'cellPerMicrolitre' && (power === '3' || power === '6')) return ''
  return power === '3' || (power === '6' && fieldUnit !== 'millionPerLitre') ? '/µL' : '/L'
}

const UNIT_OF_POWER: Readonly<Record<string, string>> = {
  '3 µL': 'thousandPerMicrolitre',
  '6 µL': 'millionPerMicrolitre',
  '6 L': 'millionPerLitre',
  '9 L': 'billionPerLitre',
  '12 L': 'trillionPerLitre',
}

/** Rewrites a power of ten as part of a unit name, so that it is not read as part of the number. */
const namePowers = (text: string, [fieldUnit = '']: readonly string[]): string =>
  text
    .replace(LOST_SUPERSCRIPT, ' ? ')
    .replace(BARE_POWER, (written, power: string) => written + volumeFor(power, fieldUnit))
    .replace(POWER_IN_UNIT, (written, power: string, volume: string) => {
      const unit = UNIT_OF_POWER[`${power.normalize('NFKC')} ${volume.length > 1 ? 'µL' : 'L'}`]
      return unit ? ` ${unit}` : written
    })

/**
 * Cells in a volume, as a blood count gives them.
 * @example
 * new CellCount(6.2, 'thousandPerMicrolitre').billionPerLitre // 6.2
 */
export const CellCount = /* @__PURE__ */ defineQuantity({
  id: 'cellCount',
  dimension: { length: -3 },
  minimum: 0,
  shorthand: namePowers,
  ambiguousSpellings: [{ spellings: ['g/L', 'g/l'], alsoMeans: 'grams per litre' }],
  units: {
    thousandPerMicrolitre: {
      symbol: '×10³/µL',
      factor: 1e12,
      plural: 'thousand per microlitre',
      aliases: ['K/µL', 'K/mcL', 'K/mm³', 'thousand/µL', 'Tsd/µL'],
      system: 'us',
      counterparts: ['billionPerLitre'],
    },
    millionPerMicrolitre: {
      symbol: '×10⁶/µL',
      factor: 1e15,
      plural: 'million per microlitre',
      aliases: ['M/µL', 'M/mcL', 'M/mm³', 'million/µL', 'Mio/µL'],
      system: 'us',
      counterparts: ['trillionPerLitre'],
    },
    cellPerMicrolitre: { symbol: 'cells/µL', factor: 1e9, aliases: ['/µL', '/mm³', 'cells/mm³', '/mcL', 'cells/mcL'] },
    millionPerLitre: { symbol: '×10⁶/L', factor: 1e9, plural: 'million per litre', system: 'metric', counterparts: ['cellPerMicrolitre'] },
    billionPerLitre: { symbol: '×10⁹/L', factor: 1e12, plural: 'billion per litre', aliases: ['/nL', 'G/L', 'Gpt/L'], system: 'metric', counterparts: ['thousandPerMicrolitre'] },
    trillionPerLitre: { symbol: '×10¹²/L', factor: 1e15, plural: 'trillion per litre', aliases: ['/pL', 'T/L', 'Tpt/L'], system: 'metric', counterparts: ['millionPerMicrolitre'] },
  },
})
export type CellCount = View<UnitOf<typeof CellCount>>
