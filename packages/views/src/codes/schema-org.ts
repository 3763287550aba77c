import { ANY_COUNT, labelOf } from '../text/label.js'
import { localeFor } from '../text/locale.js'
import { readText } from '../text/parse.js'
import { tableOf, type KindOf } from '../units/kind.js'
import { throwExpected } from '../units/throw-expected.js'
import type { Codec } from './codec.js'
import { readCoded, writeCoded } from './coded.js'
import { hasOtherMember, isAbsent, recordCodec, type Members } from './record.js'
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
  readonly minValue?: number | string | null
  readonly maxValue?: number | string | null
  readonly unitCode?: string | null
  readonly unitText?: string | null
}

/** The property names of `QuantitativeValue` and `Thing`, and the keys that JSON-LD and GraphQL add. */
const MEMBER =
  /^([@_].*|(min|max)Value|value(Reference)?|unit(Code|Text)|additional(Property|Type)|(alternateN|n)ame|description|identifier|url|sameAs)$/
const TYPE = /(Quantitative|Property)Value/

const hasNumber = (value: unknown): boolean => !isAbsent(value) && value !== ''
const hasRange = ({ minValue, maxValue }: Members): boolean => hasNumber(minValue) || hasNumber(maxValue)

function checkShape(data: Members): void {
  const isOtherType = !isAbsent(data['@type']) && !TYPE.test(`${data['@type']}`)
  if (!hasNumber(data.value) && (isOtherType || hasOtherMember(data, MEMBER)))
    throwExpected('a QuantitativeValue', Object.keys(data))
}

/** Reads `unitText`. Ambiguous words such as "gallon", `gr` and "calorie" are rejected, as a record has no locale. */
function unitOfText(kind: KindOf, text: unknown): string | undefined {
  if (typeof text !== 'string' || !/^\D/.test(text.trim())) return
  const table = tableOf(kind)
  const [read, ...others] = [
    ...['en-US', 'en-GB', 'en-AU', 'de-DE'].map((locale) => ({ locale })),
    ...table.everyday.map((unit) => ({ unit })),
  ].map((parseOptions) => {
    const result = readText(table, `7 ${text}`, parseOptions)
    return result.ok && result.typedUnits?.length === 1 && result.quantity?.value === 7
      ? result.quantity.unit
      : undefined
  })
  return others.every((unit) => !unit || unit === read) ? read : undefined
}

/**
 * A codec for schema.org's `QuantitativeValue`. It reads the UN/CEFACT `unitCode`, or else the `unitText`. It refuses a
 * range.
 * @example
 * quantitativeValue(Mass).write({ value: 2, unit: 'kilogram' }).unitCode // 'KGM'
 */
export function quantitativeValue<U extends string>(kind: KindOf<U>): Codec<U, Written, Read> {
  const unitOf = ({ unitCode, unitText }: Members): string | undefined =>
    unitCode ? unece.unitOf(kind, unitCode as string) : unitOfText(kind, unitText)
  return recordCodec(kind, {
    valueKey: 'value',
    checkShape,
    unitOf,
    needsItsUnit: hasRange,
    read(data) {
      const list = { ...unece, unitOf: () => unitOf(data) as never }
      const quantity = readCoded(kind, list, data.value, data.unitCode || data.unitText)
      return quantity || !hasRange(data) ? quantity : throwExpected('one value, and not a range', data)
    },
    write(quantity, original) {
      // A unit that was read from its text may have no code.
      const isOwnUnit = original && tableOf(kind).unit(quantity.unit).id === unitOf(original)
      const list = isOwnUnit ? { ...unece, codeOf: () => '' } : unece
      const { value, code, unit } = writeCoded(kind, list, quantity)
      const unitText = labelOf(tableOf(kind), unit, localeFor(), ANY_COUNT)
      const type = original?.['@type'] ?? 'QuantitativeValue'
      return { unit: unit.id, members: { '@type': type, value, unitCode: code, unitText } }
    },
  })
}
