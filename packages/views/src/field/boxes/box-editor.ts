import { format } from '../../text/format.js'
import { sumOf } from '../../text/read-terms.js'
import { isBelowMinimum, amountIn } from '../../units/convert.js'
import { smallest } from '../../units/table.js'
import type { Editor } from '../editor.js'
import { crossedLimit } from '../limits.js'
import { exactText } from '../variant.js'
import { BETWEEN_BOXES, holdsWhole, readBox, type BoxesProps } from './read-boxes.js'

/** What is going on in the group when a box has an event. */
export interface BoxEvent {
  readonly index: number
  /** What each box holds now. */
  readonly texts: readonly string[]
  readonly isPaste: boolean
  /** Whether the person is still at work in the group, though this box may be left. */
  readonly staysInGroup: boolean
}

/** Steps by whole feet or hours, and leaves the smaller parts as they are. */
function stepLeadingPart(editor: Editor, index: number, count: number, settings: BoxesProps): string {
  const { table } = editor
  const draft = editor.draft()
  if (draft?.refusal) return ''
  const unit = editor.unit.shown()
  const parts = table.parts(unit)
  const last = smallest(parts)
  const from = draft ? draft.quantity : editor.model.read()
  const { value } = sumOf([
    { value: count, unit: parts[index]! },
    { value: (from && amountIn(table, from, last)) ?? 0, unit: last },
  ])
  if (!isFinite(value) || isBelowMinimum(table, last, value)) return ''
  const next = { value, unit: last.id }
  const landing = crossedLimit(table, next, settings)?.limit ?? next
  const before = editor.text()
  editor.edit(exactText(landing))
  editor.commit()
  return editor.text() === before ? '' : format(table, landing, { ...settings, unit, unitDisplay: 'long' })
}

/** The field's editor as one box sees it: an edit there is an edit of all the boxes' text. */
export function boxEditor(editor: Editor, event: BoxEvent, settings: BoxesProps): Editor {
  const { table } = editor
  const { index, texts } = event
  const unit = editor.unit.shown()
  const parts = table.parts(unit)
  const joined = texts.join(BETWEEN_BOXES)
  const isMixed = parts.length > 1 && index < parts.length

  function edit(text: string): void {
    const isWholePasted =
      event.isPaste && isMixed && holdsWhole(readBox(table, text, unit, index, settings), parts[index]!)
    if (!isWholePasted) return editor.edit(joined)
    editor.edit(texts.map((own, at) => (at === index ? own : '')).join(BETWEEN_BOXES))
    editor.commit()
  }

  return {
    ...editor,
    edit,
    compose: () => editor.compose(joined),
    commit: (submitted) => void (event.staysInGroup || editor.commit(submitted)),
    step: (count) =>
      index < parts.length - 1 ? stepLeadingPart(editor, index, count, settings) : editor.step(count),
  }
}
