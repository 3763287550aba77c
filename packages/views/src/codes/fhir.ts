import { ANY_COUNT, labelOf } from '../text/label.js'
import { localeFor } from '../text/locale.js'
import { tableOf, type KindOf } from '../units/kind.js'
import { mistake } from '../units/mistake.js'
import { checkRecord, codecOf, type Codec } from './codec.js'
import { readCoded, writeCoded } from './coded.js'
import { ucum } from './ucum.js'

const UCUM_SYSTEM = 'http://unitsofmeasure.org'

interface Written {
  value: number
  unit: string
  system: typeof UCUM_SYSTEM
  code: string
}

interface Read {
  readonly value?: number | string | null
  readonly comparator?: string | null
  readonly unit?: string
  readonly system?: string
  readonly code?: string
}

/**
 * A codec for FHIR's `Quantity`. It reads the UCUM `code`, never the `unit`, which is only for people. It refuses a
 * `comparator`, as "less than 5" is not 5.
 * @example
 * fhirQuantity(Mass).read({ value: 180, system: 'http://unitsofmeasure.org', code: '[lb_av]' })
 */
export const fhirQuantity = <U extends string>(kind: KindOf<U>): Codec<U, Written, Read> =>
  codecOf(
    (data: Read) => {
      const { value, code, comparator, system = UCUM_SYSTEM } = checkRecord(data)
      if (comparator) mistake('a quantity with no comparator', comparator)
      if (system !== UCUM_SYSTEM) mistake(`the system ${UCUM_SYSTEM}`, system)
      return readCoded(kind, ucum, value, code)
    },
    (quantity): Written => {
      const { value, code, unit } = writeCoded(kind, ucum, quantity)
      return {
        value,
        unit: labelOf(tableOf(kind), unit, localeFor(), ANY_COUNT) || code,
        system: UCUM_SYSTEM,
        code,
      }
    },
  )
