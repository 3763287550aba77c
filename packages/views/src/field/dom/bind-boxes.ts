import type { InputTexts, FieldContext } from '../core/input-format.js'
import type { Controller } from '../core/controller.js'
import type { Editor } from '../core/editor.js'
import type { FieldState } from '../types.js'
import { bindAnnouncer } from './announcer.js'
import { addFormListeners } from './form-events.js'
import { addInputListeners, isPaste } from './input-events.js'
import { listen } from './listen.js'
import { dispatchAndNotify } from './notify.js'
import { restorePreHydrationText, syncFormValue, syncText } from './sync-input.js'

/** How a control's boxes relate to its amounts. */
export interface BoxRules {
  /** True for a group, and false for the parts of one amount. */
  readonly hasAmountPerBox: boolean
  /** Whether text that was inserted in a box stands for all of them. */
  readonly isWhole: (text: string, index: number, context: FieldContext, isPasted: boolean) => boolean
}

type Inputs = () => readonly HTMLInputElement[]

export type WithBoxes = FieldState & { readonly boxes: readonly Pick<FieldState, 'text' | 'validity'>[] }

/** A controller whose `dispatch` first makes one box the active one. */
export const forBox = <State>(controller: Controller<State>, index: () => number): Controller<State> => ({
  ...controller,
  dispatch: (event) =>
    controller.dispatch((editor) => {
      editor.activeBox = index()
      return event(editor)
    }),
})

const STARTS_WITH_DIGIT = /^\p{N}/u

const isUndoKey = ({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): boolean =>
  key === 'z' && (ctrlKey || metaKey) && !shiftKey && !altKey

/** In digits. Longer text scrolls in its box. */
const WIDEST_BOX = 16

/** Tells the stylesheet how wide a box must be to show all its digits. A decimal mark takes about half a digit. */
function fitText(input: HTMLInputElement, text: string): void {
  const width = text.length - (/[.,]/.test(text) ? 0.5 : 0)
  input.style.setProperty('--_digits', `${Math.min(width, WIDEST_BOX)}`)
}

function addBoxListeners<State extends WithBoxes>(
  input: HTMLInputElement,
  inputs: Inputs,
  { hasAmountPerBox: isGroup, isWhole }: BoxRules,
  controller: Controller<State>,
): () => void {
  const index = (): number => inputs().indexOf(input)
  const boxController = forBox(controller, index)
  const textsOf = (textOf: (box: HTMLInputElement) => string): InputTexts =>
    (isGroup ? [input] : inputs()).map(textOf)
  /** The texts that were cleared when a unit was typed in this box. They are restored if the unit is deleted. */
  let replaced: InputTexts | undefined
  /** The text before and after the characters that the user is inserting. */
  let surroundingText: readonly [before: string, after: string] | undefined

  function inserted(event: Partial<InputEvent>): string {
    const { value, selectionEnd } = input
    const [caret, data] = [selectionEnd ?? value.length, event.data ?? '']
    const atCaret = [value.slice(0, caret - data.length), value.slice(caret)] as const
    const isSameInsertion =
      !isPaste(event) &&
      surroundingText &&
      value.startsWith(surroundingText[0]) &&
      value.endsWith(surroundingText[1])
    if (!isSameInsertion) surroundingText = data && value.endsWith(data, caret) ? atCaret : undefined
    return surroundingText
      ? value.slice(surroundingText[0].length, value.length - surroundingText[1].length)
      : value
  }

  function handleEdit(editor: Editor, event: Partial<InputEvent>): boolean {
    if (event.inputType === 'historyUndo') return editor.cancel()
    const text = inserted(event)
    const context = { table: editor.table, unit: editor.shownUnit, settings: controller.settings() }
    const before = editor.draft && replaced
    // Typed text replaces all the boxes only if it starts with a digit. `.5-70`, typed after `60`, continues that
    // number.
    const replacesAll =
      (isPaste(event) || STARTS_WITH_DIGIT.test(text)) && isWhole(text, index(), context, isPaste(event))
    replaced =
      replacesAll && !isGroup && !isPaste(event) ? (before ?? textsOf((box) => box.value)) : undefined
    if (!replacesAll && !before) return false
    const onlyThisBox = textsOf((box) => (box === input ? text : ''))
    editor.edit(replacesAll ? onlyThisBox : before!.with(index(), input.value), 'insert')
    // A paste is distributed at once. Typed text stays in its box until blur, so that it is not moved from under the
    // caret.
    if (isPaste(event)) editor.distribute()
    return true
  }

  /** The browser's undo would restore only this box, so undo cancels the whole edit instead. */
  function undo(event: Event): void {
    if (controller.store.get().editing) controller.attached.announcer?.announceChange()
    if (!input.readOnly && dispatchAndNotify(event, boxController, (editor) => editor.cancel()))
      event.preventDefault()
  }

  const cleanups = [
    addInputListeners(input, boxController, {
      handleEdit,
      inputs,
      text: () => controller.store.get().boxes[index()]?.text ?? '',
      inputTexts: () => textsOf((box) => box.value),
      part: (editor) => (isGroup ? undefined : editor.table.parts(editor.shownUnit).slice(0, -1)[index()]),
    }).stop,
    listen(input, {
      keydown: (event) => isUndoKey(event) && !event.isComposing && undo(event),
      beforeinput: (event) => event.inputType === 'historyUndo' && undo(event),
      blur: () => (surroundingText = replaced = undefined),
    }),
  ]
  return () => cleanups.forEach((stop) => stop())
}

/**
 * Binds a control to the inputs in `holder` that match `selector`. Inputs after the first may be added and removed.
 * Returns a cleanup function.
 */
export function bindBoxes<State extends WithBoxes>(
  holder: Element,
  selector: string,
  rules: BoxRules,
  controller: Controller<State>,
): () => void {
  const inputs: Inputs = () => [...holder.querySelectorAll<HTMLInputElement>(selector)]
  const isTypedIn = (box: HTMLInputElement, index: number): boolean =>
    box.value !== box.defaultValue && box.value !== controller.store.get().boxes[index]?.text
  if (inputs().some(isTypedIn)) restorePreHydrationText(inputs(), controller)
  // The application's own inputs have no component around them.
  const root = holder.parentElement?.matches('[data-unitfield]') ? holder.parentElement : null
  const removeAnnouncer = bindAnnouncer(inputs()[0]!, controller, root)
  const cleanupsByInput = new Map<HTMLInputElement, () => void>()

  function ensureListeners(input: HTMLInputElement): void {
    if (cleanupsByInput.has(input) || !inputs().includes(input)) return
    for (const [old, stop] of cleanupsByInput) if (!old.isConnected && cleanupsByInput.delete(old)) stop()
    cleanupsByInput.set(input, addBoxListeners(input, inputs, rules, controller))
  }

  /** This runs in the capture phase, so a new input gets its listeners in time for its first event. */
  const onEvent = (event: Event): void => ensureListeners(event.target as HTMLInputElement)

  function sync(state: State): void {
    inputs().forEach((input, index) => {
      const { text = '', validity } = state.boxes[index] ?? {}
      syncText(input, text, state)
      // A form's reset restores `defaultValue`.
      if (input.defaultValue !== text) input.defaultValue = text
      if (root && !state.editing) fitText(input, text)
      input.setCustomValidity(validity?.message ?? '')
    })
    syncFormValue(holder, state)
  }

  inputs().forEach(ensureListeners)
  const cleanups = [
    listen(holder, { focus: onEvent, blur: onEvent, input: onEvent, change: onEvent, invalid: onEvent }),
    // Pasting the amount that the control already has changes no state, but the text must still be formatted.
    listen(holder, { input: () => sync(controller.store.get()) }, false),
    addFormListeners(inputs()[0]!, controller, () => sync(controller.store.get())),
    controller.store.subscribe(sync),
    controller.watch(),
  ]
  return () => {
    controller.dispatch((editor) => editor.leave('removal'))
    for (const stop of [...cleanupsByInput.values(), ...cleanups, removeAnnouncer]) stop()
  }
}
