import { ANY_COUNT, labelOf } from '../text/label.js'
import { localeFor } from '../text/locale.js'
import { readText } from '../text/parse.js'
import { tableOf, type KindOf } from '../units/kind.js'
import { throwExpected } from '../units/throw-expected.js'
import type { UnitName } from '../units/types.js'
import type { Codec } from './codec.js'
import { readCoded, writeCoded } from './coded.js'
import { hasOtherMember, isAbsent, isAnnotated, recordCodec, type Members } from './record.js'
import { ucum } from './ucum.js'

const UCUM_SYSTEM = 'http://unitsofmeasure.org'

export interface WrittenQuantity {
  value: number
  unit: string
  system: typeof UCUM_SYSTEM
  code: string
}

export interface ReadQuantity {
  readonly value?: number | string | null
  readonly comparator?: string | null
  readonly unit?: string
  readonly system?: string
  readonly code?: string
}

export interface FhirOptions<U extends string> {
  /** The only units to write in, as a profile may require. Any unit of the kind is still read. */
  readonly units?: readonly NoInfer<UnitName<U>>[]
}

/** The property names of FHIR's `Quantity`. A key such as `_value` holds the extensions of `value`. */
const MEMBER = /^(_.*|id|extension|value|comparator|unit|system|code)$/

const inPlainLetters = (text: string): string => text.toLowerCase().replace(/[µμ]|mc(?=g)/g, 'u')

/** Whether the display text has the code's symbols and says more. Examples: `mg FEU/L`, `mL/min/1.73m²` */
function hasNoteInText(kind: KindOf, { unit, code }: Members): boolean {
  if (typeof unit !== 'string' || typeof code !== 'string') return false
  const [text, symbols] = [inPlainLetters(unit), inPlainLetters(code)]
  if (text === symbols || !symbols.split('/').every((symbol) => text.includes(symbol))) return false
  return !readText(tableOf(kind), `1 ${unit}`, {}).ok
}

export const isQualified = (kind: KindOf, data: Members): boolean =>
  isAnnotated(data.code) || hasNoteInText(kind, data)

function checkShape(data: Members): void {
  const mayPassForEmpty = isAbsent(data.value) && hasOtherMember(data, MEMBER)
  if (mayPassForEmpty || typeof (data.code ?? '') !== 'string')
    throwExpected('a FHIR Quantity', Object.keys(data))
}

function allowedUnits(kind: KindOf, names: readonly string[] | undefined): string[] | undefined {
  if (names?.length === 0) throwExpected('at least one unit', names)
  return names?.map((name) => {
    const { id } = tableOf(kind).unit(name)
    return ucum.codeOf(kind, id) ? id : throwExpected('a unit that has a UCUM code', name)
  })
}

/**
 * A codec for FHIR's `Quantity`. It reads the UCUM `code`, never the `unit`, which is only for people. It refuses a
 * `comparator`, as "less than 5" is not 5.
 * @example
 * fhirQuantity(Mass).read({ value: 180, system: 'http://unitsofmeasure.org', code: '[lb_av]' })
 */
export function fhirQuantity<U extends string>(
  kind: KindOf<U>,
  options?: FhirOptions<U>,
): Codec<U, WrittenQuantity, ReadQuantity> {
  const allowed = allowedUnits(kind, options?.units)
  const isUcum = ({ system }: Members): boolean => (system ?? UCUM_SYSTEM) === UCUM_SYSTEM
  const unitOf = (data: Members): string | undefined =>
    isUcum(data) ? ucum.unitOf(kind, data.code as string) : undefined
  return recordCodec(kind, {
    valueKey: 'value',
    replacedKeys: ['comparator'],
    checkShape,
    unitOf,
    needsItsUnit: (data) => isQualified(kind, data),
    read(data) {
      if (data.comparator) throwExpected('a quantity with no comparator', data.comparator)
      if (!isUcum(data)) throwExpected(`the system ${UCUM_SYSTEM}`, data.system)
      return readCoded(kind, ucum, data.value, data.code)
    },
    write(quantity, original) {
      const { value, code, unit } = writeCoded(kind, ucum, quantity, allowed)
      if (original && isAnnotated(original.code) && unit.id !== (unitOf(original) ?? unit.id))
        throwExpected('units to include the unit of an annotated code', original.code)
      const label = labelOf(tableOf(kind), unit, localeFor(), ANY_COUNT) || code
      return { unit: unit.id, members: { value, unit: label, system: UCUM_SYSTEM, code } }
    },
  })
}
