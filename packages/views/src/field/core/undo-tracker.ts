import type { InputTexts } from './input-format.js'

/** How the text was changed, from the event's `inputType`. */
export type Gesture = 'undo' | 'insert'

/** Call it with the text after each change. It returns whether the user has undone the whole edit. */
export type UndoTracker = (inputTexts: InputTexts, gesture?: Gesture) => boolean

/** Whether `text` is `start` with nothing deleted. */
function contains(text: string, start: string): boolean {
  let found = 0
  for (let at = 0; at < text.length; at++) if (text[at] === start[found]) found++
  return found === start.length
}

/**
 * An input may show a rounded amount. If the user retypes those digits, the amount becomes exactly that. So an edit
 * counts as undone only after the undo command, or if the user deletes what they added without touching the original
 * text.
 */
export function createUndoTracker(start: InputTexts): UndoTracker {
  let hasAdded = false
  let isStartIntact = true
  return (inputTexts, gesture) => {
    const isSame = start.every((text, index) => inputTexts[index] === text)
    if (isSame && (gesture ? gesture === 'undo' : hasAdded && isStartIntact)) return true
    hasAdded = true
    isStartIntact &&= !isSame && start.every((text, index) => contains(inputTexts[index] ?? '', text))
    return false
  }
}
