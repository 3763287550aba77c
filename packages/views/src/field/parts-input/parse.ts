import { explain, refuse, type Reason } from '../../text/errors.js'
import { localeOf } from '../../text/language.js'
import { normalise } from '../../text/normalise.js'
import { sumOf } from '../../text/sum.js'
import { isBelowMinimum } from '../../units/convert.js'
import { sizeIn, type Unit } from '../../units/table.js'
import type { InputTexts, FieldContext } from '../core/input-format.js'
import { parseInput, type ParsedInput } from '../core/parse-input.js'

/** Examples: `5`, `11 1/2` */
export const BARE_NUMBER = /^[-+\p{N}\s.,/]+$/u

/** Example: `5.11` */
export const BARE_DECIMAL = /^[-+ ]*\d*[.,]\d+ *$/

/** Parses one box as its own part. The first box also accepts the whole mixed unit, such as `5 11`. */
function readBox(text: string, index: number, { table, unit, settings }: FieldContext): ParsedInput {
  const parts = table.parts(unit)
  const asWhole = (): ParsedInput => parseInput(table, text, unit, settings)
  const asPart = parseInput(table, text, parts[index]!.id, settings)
  // 5.11 feet may be meant as 5 ft 11 in, so it is refused here as it is in one box.
  const isDoubtful =
    index < parts.length - 1 &&
    !Number.isInteger(asPart.quantity?.value ?? 0) &&
    BARE_DECIMAL.test(normalise(text, localeOf(settings).decimal).text)
  if (isDoubtful) return parseInput(table, text, unit, { ...settings, reader: undefined })
  return asPart.refusal && index === 0 && !asWhole().refusal ? asWhole() : asPart
}

/** Whether a box holds an amount in other units than its own. Examples: `5'11"`, `180 cm` */
const holdsWhole = ({ quantity, typedUnits = [] }: ParsedInput, part: Unit): boolean =>
  !!quantity && (quantity.unit !== part.id || typedUnits.some((unit) => unit !== part))

/**
 * Whether text in one box is the whole amount, and so replaces the other boxes. Pasted in the inches box, `6 ft` and
 * `71 in` are, but `3 in` is not. Typed text is the whole amount only in the first box.
 */
export function isWholeAmount(
  text: string,
  index: number,
  context: FieldContext,
  isPasted: boolean,
): boolean {
  const parts = context.table.parts(context.unit)
  const [larger, part] = [parts[index - 1], parts[index]]
  if (parts.length === 1 || !part || (larger && !isPasted)) return false
  const meaning = readBox(text, index, context)
  if (holdsWhole(meaning, part)) return true
  return (
    !!meaning.typedUnits?.length && (!larger || Math.abs(meaning.quantity!.value) >= sizeIn(larger, part))
  )
}

/** The index of the first box whose own text is refused. */
export function findUnreadableBox(inputTexts: InputTexts, context: FieldContext): number | undefined {
  const index = context.table
    .parts(context.unit)
    .findIndex((_, box) => readBox(inputTexts[box] ?? '', box, context).refusal)
  return index < 0 ? undefined : index
}

const hasSize = ({ quantity }: ParsedInput): boolean => !!quantity?.value

/** `-0` counts as negative, as minus five inches is entered as `-0` feet and `5` inches. */
const isNegative = ({ quantity }: ParsedInput, text: string): boolean =>
  quantity?.value ? quantity.value < 0 : normalise(text).text.trim().startsWith('-')

/** Several boxes' texts, as a message quotes them. */
export const inOneLine = (inputTexts: InputTexts): string => inputTexts.join('; ')

export function readBoxes(inputTexts: InputTexts, context: FieldContext): ParsedInput {
  const { table, unit, settings } = context
  const parts = table.parts(unit)
  const refused = (reason: Reason): ParsedInput => ({
    quantity: null,
    refusal: explain(refuse(reason, 0, inOneLine(inputTexts).length), inOneLine(inputTexts), {
      ...settings,
      messages: undefined,
    }),
  })
  if (inputTexts.length > parts.length) return refused('several')
  if (parts.length === 1) return parseInput(table, inputTexts[0] ?? '', unit, settings)

  const boxes = inputTexts.map((text, index) => readBox(text, index, context))
  const unreadable = boxes.find((box) => box.refusal)
  if (unreadable) return unreadable

  const wholes = boxes.filter((box, index) => holdsWhole(box, parts[index]!))
  const [whole] = wholes
  if (whole) {
    // `5'11` in the first box replaces the inches. `5` feet beside `30 cm` is refused.
    const standsAlone = whole === boxes[0] || boxes.every((box) => box === whole || !hasSize(box))
    return standsAlone && wholes.length === 1
      ? { quantity: whole.quantity, typedUnits: parts }
      : refused('several')
  }

  // A minus applies to the whole amount, so it cannot follow a part that is not zero.
  const signAt = boxes.findLastIndex((box, index) => isNegative(box, inputTexts[index]!))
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
