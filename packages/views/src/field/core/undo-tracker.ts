import type { InputTexts } from './input-format.js'

/** How text was changed, where the browser says so. */
export type Gesture = 'undo' | 'insert'

/** Is given each entry in turn, and says whether the edit has been taken back. */
export type EditTrail = (entry: InputTexts, gesture?: Gesture) => boolean

/** Whether `text` is `start` with nothing deleted. */
function contains(text: string, start: string): boolean {
  let found = 0
  for (let at = 0; at < text.length; at++) if (text[at] === start[found]) found++
  return found === start.length
}

/**
 * Text that is typed afresh means just what it says, though it be the rounded text that was there. So an edit is taken
 * back only by undo, or by deleting what was added while the text at the start stayed whole.
 */
export function createEditTrail(start: InputTexts): EditTrail {
  let hasAdded = false
  let isWhole = true
  return (entry, gesture) => {
    const isSame = start.every((text, index) => entry[index] === text)
    if (isSame && (gesture ? gesture === 'undo' : hasAdded && isWhole)) return true
    hasAdded = true
    isWhole &&= !isSame && start.every((text, index) => contains(entry[index] ?? '', text))
    return false
  }
}
