import { explain, refuse, type ParseResult } from '../../text/errors.js'
import { normalise } from '../../text/normalise.js'
import { sumOf } from '../../text/read-terms.js'
import { isBelowMinimum } from '../../units/convert.js'
import { tableOf } from '../../units/kind.js'
import type { Table, Unit } from '../../units/table.js'
import type { Draft } from '../editing.js'
import { readDraft } from '../read-draft.js'
import type { AnyFieldProps, Reader } from '../types.js'

/** Joins the boxes' texts into the field's. The parser refuses it, so it reaches the reader, and nobody can type it. */
export const BETWEEN_BOXES = ';\t'

/** Joined text, as a person reads it. */
export const inOneBox = (text: string): string => text.replaceAll(BETWEEN_BOXES, '; ')

export interface BoxesProps extends AnyFieldProps {
  /** The application's `reader`, which is given one box at a time. */
  readonly boxReader?: Reader
}

/** The first box also takes what only the whole mixed unit explains. Example: `5 11` */
export function readBox(table: Table, text: string, unit: string, index: number, props: BoxesProps): Draft {
  const settings = { ...props, reader: props.boxReader }
  const asPart = readDraft(table, text, table.parts(unit)[index]!.id, settings)
  const asWhole = asPart.refusal && index === 0 ? readDraft(table, text, unit, settings) : asPart
  return asWhole.refusal ? asPart : asWhole
}

/** Whether a box holds an amount in other units than its own. Examples: `5'11"`, `180 cm` */
export const holdsWhole = ({ quantity, typedUnits = [] }: Draft, part: Unit): boolean =>
  !!quantity && (quantity.unit !== part.id || typedUnits.some((unit) => unit !== part))

const hasSize = ({ quantity }: Draft): boolean => !!quantity?.value

/** `-0` counts: it is how a person starts minus five inches. */
const isNegative = ({ text, quantity }: Draft): boolean =>
  quantity?.value ? quantity.value < 0 : normalise(text).text.trim().startsWith('-')

function readBoxes(table: Table, text: string, unit: string, props: BoxesProps): ParseResult<string, string> {
  const parts = table.parts(unit)
  const texts = text.split(BETWEEN_BOXES)
  const refused = (reason: 'several' | 'out-of-range'): ParseResult => ({
    ok: false,
    error: explain(refuse(reason, 0, text.length), inOneBox(text), props),
  })
  // The unit has changed under refused text.
  if (texts.length !== parts.length) return refused('several')

  const boxes = texts.map((own, index) => readBox(table, own, unit, index, props))
  const error = boxes.find((box) => box.refusal)?.refusal
  if (error) return { ok: false, error }

  const wholes = boxes.filter((box, index) => holdsWhole(box, parts[index]!))
  const [whole] = wholes
  if (whole) {
    // Typing 5'11 in the first box replaces the inches. 5 feet beside 30 cm is no one amount.
    const standsAlone = whole === boxes[0] || boxes.every((box) => box === whole || !hasSize(box))
    return standsAlone && wholes.length === 1 ? { ok: true, quantity: whole.quantity } : refused('several')
  }

  // A minus covers all the parts, so it cannot come after one.
  const signAt = boxes.findLastIndex(isNegative)
  if (signAt > 0 && boxes.slice(0, signAt).some(hasSize)) return refused('several')
  const terms = boxes.flatMap(({ quantity }, index) =>
    quantity ? [{ value: Math.abs(quantity.value), unit: parts[index]! }] : [],
  )
  if (terms.length === 0) return { ok: true, quantity: null }
  const sum = sumOf(terms)
  const value = signAt < 0 ? sum.value : -sum.value
  return isFinite(value) && !isBelowMinimum(table, sum.unit, value)
    ? { ok: true, quantity: { value, unit: sum.unit.id } }
    : refused('out-of-range')
}

/** Props under which joined text is read box by box. */
export const withBoxes = <Props extends Pick<AnyFieldProps, 'reader'>>(props: Props): Props => {
  const reader: Reader = (text, kind, options) =>
    text.includes(BETWEEN_BOXES)
      ? readBoxes(tableOf(kind), text, options.unit!, options as BoxesProps)
      : props.reader?.(text, kind, options)
  return { ...props, boxReader: props.reader, reader }
}
