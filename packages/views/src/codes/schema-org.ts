import { ANY_COUNT, labelOf } from '../text/label.js'
import { localeFor } from '../text/locale.js'
import { tableOf, type KindOf } from '../units/kind.js'
import { mistake } from '../units/mistake.js'
import { checkRecord, codecOf, type Codec } from './codec.js'
import { readCoded, writeCoded } from './coded.js'
import { unece } from './unece.js'

interface Written {
  '@type': 'QuantitativeValue'
  value: number
  unitCode: string
  unitText: string
}

interface Read {
  readonly '@type'?: string
  readonly value?: number | string | null
  readonly minValue?: number | string
  readonly maxValue?: number | string
  readonly unitCode?: string
  readonly unitText?: string
}

/**
 * A codec for schema.org's `QuantitativeValue`, whose `unitCode` is UN/CEFACT's. It refuses a range.
 * @example
 * quantitativeValue(Mass).write({ value: 2, unit: 'kilogram' }).unitCode // 'KGM'
 */
export const quantitativeValue = <U extends string>(kind: KindOf<U>): Codec<U, Written, Read> =>
  codecOf(
    (data: Read) => {
      const { value, minValue, maxValue, unitCode } = checkRecord(data)
      const quantity = readCoded(kind, unece, value, unitCode)
      return quantity || (minValue ?? maxValue) === undefined
        ? quantity
        : mistake('one value, and not a range', data)
    },
    (quantity): Written => {
      const { value, code, unit } = writeCoded(kind, unece, quantity)
      return {
        '@type': 'QuantitativeValue',
        value,
        unitCode: code,
        unitText: labelOf(tableOf(kind), unit, localeFor(), ANY_COUNT),
      }
    },
  )
