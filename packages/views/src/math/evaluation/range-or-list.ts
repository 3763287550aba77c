import { parse, type ParseOptions } from '../../text/parse.js'
import { amountIn } from '../../units/convert.js'
import type { UnitTable } from '../../units/table.js'

/** Two amounts with a dash and no spaces between them. Examples: `70-75 kg`, `500g-1kg` */
const RANGE = /^\s*(\d[^-–—*/+()]*?)(?<! )[-–—](?! )(\d[^-–—*/+()]*)$/
/** Examples: the heights `5'6-7"`, the sides `30 x 40 x 50 cm` */
const LENGTH_LIST = /['’] ?\d+-\d+["”]?\s*$|^[\d., ]+x[\d., ]+x[\d., ]+\p{L}+\s*$/u

/** Whether the text is several amounts that only look like arithmetic. A range must ascend, so `75-70` is a subtraction. */
export function isRangeOrList(table: UnitTable, text: string, options: ParseOptions): boolean {
  const [, ...written] = RANGE.exec(text) ?? []
  // Both ends must be plain amounts, so `2a-3b` is arithmetic.
  const ends = written.every((end) => parse(table, end, { ...options, unit: table.units[0].id }).ok)
    ? written
    : []
  const [low, high] = ends
    .map((end) => parse(table, end, options))
    .map((read) => (read.ok ? read.quantity : null))
  const [first = 0, second = 0] = ends.map((end) => parseFloat(end.replace(',', '.')))
  // If the first end has no unit, it shares that of the second, so the numbers alone are compared.
  const ascends =
    low && high && /\D$/.test(ends[0]!)
      ? amountIn(table, high, table.unit(low.unit))! > low.value
      : first < second
  return ascends || (table.kindId === 'length' && LENGTH_LIST.test(text))
}
