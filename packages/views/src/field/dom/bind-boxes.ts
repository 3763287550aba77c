import type { InputTexts, FieldContext } from '../core/input-format.js'
import type { Controller } from '../core/controller.js'
import type { Editor } from '../core/editor.js'
import type { FieldState } from '../types.js'
import { bindAnnouncer } from './announcer.js'
import { hearForm } from './form-events.js'
import { hearInput, isPaste } from './input-events.js'
import { listen } from './listen.js'
import { actAndNotify } from './notify.js'
import { adoptEarlyText, drawFormValue, drawText } from './sync-input.js'

/** How a control's boxes relate to its amounts. */
export interface BoxRules {
  /** True for a group, and false for the parts of one amount. */
  readonly hasAmountPerBox: boolean
  /** Whether text that was inserted in a box stands for all of them. */
  readonly isWhole: (text: string, index: number, place: FieldContext, isPasted: boolean) => boolean
}

type Inputs = () => readonly HTMLInputElement[]

export type WithBoxes = FieldState & { readonly boxes: readonly Pick<FieldState, 'text' | 'validity'>[] }

/** The controller as one of several inputs sees it. */
export const forBox = <State>(controller: Controller<State>, index: () => number): Controller<State> => ({
  ...controller,
  act: (event) =>
    controller.act((editor) => {
      editor.activeBox = index()
      return event(editor)
    }),
})

const isUndoKey = ({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): boolean =>
  key === 'z' && (ctrlKey || metaKey) && !shiftKey && !altKey

/** In digits. Longer text scrolls in its box. */
const WIDEST_BOX = 16

/** Tells the stylesheet how wide a box must be to show all its digits. A decimal mark takes about half a digit. */
function fitText(input: HTMLInputElement, text: string): void {
  const width = text.length - (/[.,]/.test(text) ? 0.5 : 0)
  input.style.setProperty('--_digits', `${Math.min(width, WIDEST_BOX)}`)
}

function hearBox<State extends WithBoxes>(
  input: HTMLInputElement,
  inputs: Inputs,
  { hasAmountPerBox: isGroup, isWhole }: BoxRules,
  controller: Controller<State>,
): () => void {
  const index = (): number => inputs().indexOf(input)
  const own = forBox(controller, index)
  const entryOf = (textOf: (box: HTMLInputElement) => string): InputTexts =>
    (isGroup ? [input] : inputs()).map(textOf)
  /** The parts that a typed unit has cleared. They come back if it is deleted. */
  let replaced: InputTexts | undefined
  /** The old text on each side of what the person is inserting. */
  let around: readonly [before: string, after: string] | undefined

  function inserted(event: Partial<InputEvent>): string {
    const { value, selectionEnd } = input
    const [caret, data] = [selectionEnd ?? value.length, event.data ?? '']
    const atCaret = [value.slice(0, caret - data.length), value.slice(caret)] as const
    const goesOn = !isPaste(event) && around && value.startsWith(around[0]) && value.endsWith(around[1])
    if (!goesOn) around = data && value.endsWith(data, caret) ? atCaret : undefined
    return around ? value.slice(around[0].length, value.length - around[1].length) : value
  }

  function takeEdit(editor: Editor, event: Partial<InputEvent>): boolean {
    if (event.inputType === 'historyUndo') return editor.cancel()
    const text = inserted(event)
    const place = { table: editor.table, unit: editor.shownUnit, settings: controller.settings() }
    const before = editor.draft && replaced
    // Typing `.5-70` after 60 goes on with that number.
    const replacesAll =
      (isPaste(event) || /^\p{N}/u.test(text)) && isWhole(text, index(), place, isPaste(event))
    replaced =
      replacesAll && !isGroup && !isPaste(event) ? (before ?? entryOf((box) => box.value)) : undefined
    if (!replacesAll && !before) return false
    const alone = entryOf((box) => (box === input ? text : ''))
    editor.edit(replacesAll ? alone : before!.with(index(), input.value), 'insert')
    // What is typed stays in its box until that is left. Any sooner would take the text from under the caret.
    if (isPaste(event)) editor.spread()
    return true
  }

  /** The browser's own undo knows nothing of the text that the field has put in other boxes. */
  function undo(event: Event): void {
    if (controller.store.get().editing) controller.announcer.current?.announceChange()
    if (!input.readOnly && actAndNotify(event, own, (editor) => editor.cancel())) event.preventDefault()
  }

  const stops = [
    hearInput(input, own, {
      takeEdit,
      inputs,
      text: () => controller.store.get().boxes[index()]?.text ?? '',
      entry: () => entryOf((box) => box.value),
      part: (editor) => (isGroup ? undefined : editor.table.parts(editor.shownUnit).slice(0, -1)[index()]),
    }).stop,
    listen(input, {
      keydown: (event) => isUndoKey(event) && !event.isComposing && undo(event),
      beforeinput: (event) => event.inputType === 'historyUndo' && undo(event),
      blur: () => (around = replaced = undefined),
    }),
  ]
  return () => stops.forEach((stop) => stop())
}

/** Ties a control to the inputs in `holder` that match `selector`. All but the first may come and go. Returns what unties them. */
export function tieSeveralInputs<State extends WithBoxes>(
  holder: Element,
  selector: string,
  rules: BoxRules,
  controller: Controller<State>,
): () => void {
  const inputs: Inputs = () => [...holder.querySelectorAll<HTMLInputElement>(selector)]
  const isTypedIn = (box: HTMLInputElement, index: number): boolean =>
    box.value !== box.defaultValue && box.value !== controller.store.get().boxes[index]?.text
  if (inputs().some(isTypedIn)) adoptEarlyText(inputs(), controller)
  // The application's own inputs have no component around them.
  const root = holder.parentElement?.matches('[data-unitfield]') ? holder.parentElement : null
  const removeAnnouncer = bindAnnouncer(inputs()[0]!, controller, root)
  const stopsByInput = new Map<HTMLInputElement, () => void>()

  function hearOnce(input: HTMLInputElement): void {
    if (stopsByInput.has(input) || !inputs().includes(input)) return
    for (const [old, stop] of stopsByInput) if (!old.isConnected && stopsByInput.delete(old)) stop()
    stopsByInput.set(input, hearBox(input, inputs, rules, controller))
  }

  /** It runs on the event's way down, so an input that is new hears even its first. */
  const note = (event: Event): void => hearOnce(event.target as HTMLInputElement)

  function draw(state: State): void {
    inputs().forEach((input, index) => {
      const { text = '', validity } = state.boxes[index] ?? {}
      drawText(input, text, state)
      // What a form's reset puts back.
      if (input.defaultValue !== text) input.defaultValue = text
      if (root && !state.editing) fitText(input, text)
      input.setCustomValidity(validity?.message ?? '')
    })
    drawFormValue(holder, state)
  }

  inputs().forEach(hearOnce)
  const stops = [
    listen(holder, { focus: note, blur: note, input: note, change: note, invalid: note }),
    // A pasted amount that the control already has changes no state, but its text is still to be tidied.
    listen(holder, { input: () => draw(controller.store.get()) }, false),
    hearForm(inputs()[0]!, controller, () => draw(controller.store.get())),
    controller.store.subscribe(draw),
    controller.follow(),
  ]
  return () => {
    controller.act((editor) => editor.leave('removal'))
    for (const stop of [...stopsByInput.values(), ...stops, removeAnnouncer]) stop()
  }
}
