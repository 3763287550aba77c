import { explain, refuse, type Reason } from '../../text/errors.js'
import { localeOf } from '../../text/language.js'
import { normalise } from '../../text/normalise.js'
import { sumOf } from '../../text/sum.js'
import { isBelowMinimum } from '../../units/convert.js'
import { sizeIn, type Unit } from '../../units/table.js'
import type { InputTexts, FieldContext } from '../core/input-format.js'
import { readTyped, type ParsedInput } from '../core/parse-input.js'

/** Examples: `5`, `11 1/2` */
export const BARE_NUMBER = /^[-+\p{N}\s.,/]+$/u

/** Example: `5.11` */
export const BARE_DECIMAL = /^[-+ ]*\d*[.,]\d+ *$/

/** The first box also takes what only the whole mixed unit explains. Example: `5 11` */
function readBox(text: string, index: number, { table, unit, settings }: FieldContext): ParsedInput {
  const parts = table.parts(unit)
  const asWhole = (): ParsedInput => readTyped(table, text, unit, settings)
  const asPart = readTyped(table, text, parts[index]!.id, settings)
  // 5.11 feet may be meant as 5 ft 11 in, so it is refused here as it is in one box.
  const isDoubtful =
    index < parts.length - 1 &&
    !Number.isInteger(asPart.quantity?.value ?? 0) &&
    BARE_DECIMAL.test(normalise(text, localeOf(settings).decimal).text)
  if (isDoubtful) return readTyped(table, text, unit, { ...settings, reader: undefined })
  return asPart.refusal && index === 0 && !asWhole().refusal ? asWhole() : asPart
}

/** Whether a box holds an amount in other units than its own. Examples: `5'11"`, `180 cm` */
const holdsWhole = ({ quantity, typedUnits = [] }: ParsedInput, part: Unit): boolean =>
  !!quantity && (quantity.unit !== part.id || typedUnits.some((unit) => unit !== part))

/** `6 ft` and `71 in` are whole heights. `3 in`, in its own box, is only that part, and so is all that is typed there. */
export function isWholeAmount(text: string, index: number, place: FieldContext, isPasted: boolean): boolean {
  const parts = place.table.parts(place.unit)
  const [larger, part] = [parts[index - 1], parts[index]]
  if (parts.length === 1 || !part || (larger && !isPasted)) return false
  const meaning = readBox(text, index, place)
  if (holdsWhole(meaning, part)) return true
  return (
    !!meaning.typedUnits?.length && (!larger || Math.abs(meaning.quantity!.value) >= sizeIn(larger, part))
  )
}

/** The index of the first box whose own text is refused. */
export function findUnreadableBox(entry: InputTexts, place: FieldContext): number | undefined {
  const index = place.table
    .parts(place.unit)
    .findIndex((_, box) => readBox(entry[box] ?? '', box, place).refusal)
  return index < 0 ? undefined : index
}

const hasSize = ({ quantity }: ParsedInput): boolean => !!quantity?.value

/** `-0` counts: it is how a person starts minus five inches. */
const isNegative = ({ quantity }: ParsedInput, text: string): boolean =>
  quantity?.value ? quantity.value < 0 : normalise(text).text.trim().startsWith('-')

/** Several boxes' texts, as a message quotes them. */
export const inOneLine = (entry: InputTexts): string => entry.join('; ')

export function readBoxes(entry: InputTexts, place: FieldContext): ParsedInput {
  const { table, unit, settings } = place
  const parts = table.parts(unit)
  const refused = (reason: Reason): ParsedInput => ({
    quantity: null,
    refusal: explain(refuse(reason, 0, inOneLine(entry).length), inOneLine(entry), {
      ...settings,
      messages: undefined,
    }),
  })
  if (entry.length > parts.length) return refused('several')
  if (parts.length === 1) return readTyped(table, entry[0] ?? '', unit, settings)

  const boxes = entry.map((text, index) => readBox(text, index, place))
  const unreadable = boxes.find((box) => box.refusal)
  if (unreadable) return unreadable

  const wholes = boxes.filter((box, index) => holdsWhole(box, parts[index]!))
  const [whole] = wholes
  if (whole) {
    // Typing 5'11 in the first box replaces the inches. 5 feet beside 30 cm is no one amount.
    const standsAlone = whole === boxes[0] || boxes.every((box) => box === whole || !hasSize(box))
    return standsAlone && wholes.length === 1
      ? { quantity: whole.quantity, typedUnits: parts }
      : refused('several')
  }

  // A minus covers all the parts, so it cannot come after one.
  const signAt = boxes.findLastIndex((box, index) => isNegative(box, entry[index]!))
  if (signAt > 0 && boxes.slice(0, signAt).some(hasSize)) return refused('several')
  const terms = boxes.flatMap(({ quantity }, index) =>
    quantity ? [{ value: Math.abs(quantity.value), unit: parts[index]! }] : [],
  )
  if (terms.length === 0) return { quantity: null }
  const sum = sumOf(terms)
  const value = signAt < 0 ? sum.value : 0 - sum.value
  if (!isFinite(value) || isBelowMinimum(table, sum.unit, value)) return refused('out-of-range')
  return { quantity: { value, unit: sum.unit.id }, typedUnits: parts }
}
