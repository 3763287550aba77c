import { tableOf, type KindOf } from '../units/kind.js'
import { throwExpected } from '../units/throw-expected.js'
import type { Quantity, UnitName } from '../units/types.js'
import type { CodeList } from './code-list.js'
import { readCoded, writeCoded } from './coded.js'
import { isAnnotated, recordCodec } from './record.js'

/**
 * Converts between quantities and an application's own data. An empty value is `null` in both directions.
 * @example
 * const duration: Codec<UnitOf<typeof Time>, string> = isoDuration
 */
export interface Codec<U extends string, Written, Read = Written> {
  /** Throws a `TypeError` if the data is not an amount of this kind. */
  readonly read: (data: Read | null | undefined) => Quantity<U> | null
  /** Pass the original record to keep its other properties. Writing `null` then removes only its number. */
  readonly write: {
    <Original extends Read & object>(quantity: Quantity | null, original: Original): Original
    <Original extends Read & object>(
      quantity: Quantity | null,
      original: Original | null | undefined,
    ): Original | Written | null
    (quantity: Quantity): Written
    (quantity: Quantity | null): Written | null
  }
}

type CodeMap<U extends string> = { readonly [Unit in NoInfer<UnitName<U>>]?: string | number }

type CodeOf<Codes> = Codes extends CodeList ? string : NonNullable<Codes[keyof Codes]>

function listOf(kind: KindOf, map: object): CodeList {
  const entries = Object.entries(map)
    .filter(([, code]) => code !== undefined)
    .map(([name, code]) => [tableOf(kind).unit(name).id, code as string] as const)
  if (new Set(entries.map(([, code]) => code)).size < entries.length)
    throwExpected('each code to stand for one unit', map)
  return {
    codeOf: (_, unit) => entries.find(([id]) => id === unit)?.[1],
    unitOf: (_, code) => entries.find(([, own]) => own === code)?.[0] as never,
  }
}

/**
 * Makes a codec for records that hold a number and a unit's code. `codes` is a standard list, or your own by unit id.
 * `keys` names the record's two properties.
 * @example
 * const weight = defineCodec(Mass, { kilogram: 'KG', pound: 'LB' }, { value: 'weight', unit: 'uom' })
 * weight.write({ value: 2, unit: 'stone' }) // { weight: 28, uom: 'LB' }
 */
export function defineCodec<
  U extends string,
  const Codes extends CodeList | CodeMap<U>,
  const ValueKey extends string = 'value',
  const UnitKey extends string = 'unit',
>(
  kind: KindOf<U>,
  codes: Codes & NoInfer<Codes extends CodeList ? unknown : Record<Exclude<keyof Codes, UnitName<U>>, never>>,
  keys: { readonly value?: ValueKey; readonly unit?: UnitKey } = {},
): Codec<
  U,
  Record<NoInfer<ValueKey>, number> & Record<NoInfer<UnitKey>, CodeOf<Codes>>,
  Readonly<
    Record<NoInfer<ValueKey>, number | string | null | undefined> &
      Record<NoInfer<UnitKey>, string | CodeOf<Codes> | null | undefined>
  >
> {
  const { value: valueKey = 'value', unit: unitKey = 'unit' } = keys
  const list = 'codeOf' in codes ? (codes as CodeList) : listOf(kind, codes)
  return recordCodec(kind, {
    valueKey,
    emptyValue: null,
    checkShape(data) {
      // A record with neither key has the wrong shape. Throw, so that it is not mistaken for an empty value.
      if (!(valueKey in data) && !(unitKey in data))
        throwExpected(`an object with ${valueKey} and ${unitKey}`, data)
    },
    read: (data) => readCoded(kind, list, data[valueKey], data[unitKey]),
    unitOf: (data) => list.unitOf(kind, data[unitKey] as string),
    needsItsUnit: (data) => isAnnotated(data[unitKey]),
    write(quantity) {
      const { value, code, unit } = writeCoded(kind, list, quantity)
      return { unit: unit.id, members: { [valueKey]: value, [unitKey]: code } }
    },
  })
}
