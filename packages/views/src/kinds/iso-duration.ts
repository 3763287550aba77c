import { sumOf } from '../text/sum.js'
import type { UnitTable } from '../units/table.js'
import type { Quantity } from '../units/types.js'

/** Examples: `PT2H15M`, `P1W`, `-PT0,5S` */
const DURATION = /^([-+]?)P(?!$)(?:([\d.,]+)Y)?(?:([\d.,]+)M)?(?:([\d.,]+)W)?(?:([\d.,]+)D)?(?:T(?!$)(?:([\d.,]+)H)?(?:([\d.,]+)M)?(?:([\d.,]+)S)?)?$/
const PARTS = ['year', 'month', 'week', 'day', 'hour', 'minute', 'second']

/** An ISO 8601 duration, in the smallest of its parts that is not zero. */
export function readIsoDuration(table: UnitTable, text: string): Quantity | undefined {
  const [, sign, ...numbers] = DURATION.exec(text) ?? []
  const terms = numbers.flatMap((number, index) => (number ? { value: Number(number.replace(',', '.')), unit: table.unit(PARTS[index]!) } : []))
  if (terms.length === 0 || !terms.every(({ value }) => isFinite(value))) return
  const sized = terms.filter(({ value }) => value)
  const { value, unit } = sumOf(sized.length > 0 ? sized : terms)
  return { value: sign === '-' ? 0 - value : value, unit: unit.id }
}
