import type { Controller } from '../controller.js'
import { hearEscapeEarly } from '../dom/attach.js'
import { hearForm } from '../dom/form-events.js'
import { hasFocus, hearInput } from '../dom/input-events.js'
import { listen } from '../dom/listen.js'
import { adoptEarly, drawFormValue, forInput, type VariantController } from '../variant.js'
import { boxEditor } from './box-editor.js'
import type { PartsState } from './describe-boxes.js'
import { BETWEEN_BOXES } from './read-boxes.js'

/** A keyboard's clipboard key, and dictation, insert several characters as if they were typed. */
const isPaste = (event: Partial<InputEvent>): boolean =>
  event.type === 'input' && (event.inputType === 'insertFromPaste' || (event.data?.length ?? 0) > 1)

function staysInGroup(event: Event, boxes: readonly HTMLInputElement[]): boolean {
  if (event.type === 'blur') return boxes.includes((event as FocusEvent).relatedTarget as HTMLInputElement)
  // A browser's `change` comes just before `blur`, and does not say where the focus is going.
  if (event.type === 'change') return event.isTrusted
  // `checkValidity()` must not interrupt typing.
  return event.type === 'invalid' && boxes.some(hasFocus) && boxes.some((box) => box.value)
}

/** Ties a field to the boxes around `first`. The others come and go with the unit. Returns what unties it. */
export function tieBoxes(first: HTMLInputElement, controller: VariantController<PartsState>): () => void {
  const control = first.closest('[data-part=control]')!
  const boxes = (): HTMLInputElement[] => [...control.querySelectorAll<HTMLInputElement>('[data-part=input]')]
  const texts = (): string[] => boxes().map((box) => box.value)
  const stopsByBox = new Map<HTMLInputElement, () => void>()
  let lastEvent: Event | undefined

  function controllerFor(index: number): Controller {
    const act: Controller['act'] = (work) =>
      controller.act((editor) => {
        const isUnderWay = lastEvent?.eventPhase !== Event.NONE
        const event = isUnderWay ? lastEvent : undefined
        const happening = {
          index,
          texts: texts(),
          isPaste: !!event && isPaste(event),
          staysInGroup: !!event && staysInGroup(event, boxes()),
        }
        return work(boxEditor(editor, happening, controller.settings()))
      })
    return { ...forInput(controller, (state) => state.boxes[index]?.text ?? ''), act }
  }

  function forgetRemovedBoxes(): void {
    for (const [box, stop] of stopsByBox) {
      if (box.isConnected) continue
      stopsByBox.delete(box)
      stop()
    }
  }

  function hear(box: HTMLInputElement): void {
    const index = boxes().indexOf(box)
    if (index < 0 || stopsByBox.has(box)) return
    forgetRemovedBoxes()
    const own = controllerFor(index)
    const stops = [hearInput(box, own), hearEscapeEarly(box, own)]
    stopsByBox.set(box, () => stops.forEach((stop) => stop()))
  }

  /** It runs on the event's way down, so a box that is new hears even its first. */
  function note(event: Event): void {
    lastEvent = event
    hear(event.target as HTMLInputElement)
  }

  function draw(state: PartsState): void {
    boxes().forEach((box, index) => {
      const text = state.boxes[index]?.text ?? ''
      if (box.value !== text) box.value = text
      // What a form's reset puts back.
      if (box.defaultValue !== text) box.defaultValue = text
    })
    first.setCustomValidity(state.validity?.message ?? '')
    drawFormValue(control, state)
  }

  if (boxes().some((box) => box.value !== box.defaultValue))
    adoptEarly(controller, texts().join(BETWEEN_BOXES), () => boxes().some(hasFocus))
  boxes().forEach(hear)
  const stops = [
    listen(control, { focus: note, blur: note, input: note, change: note, invalid: note }),
    ...hearForm(first, controllerFor(0)),
    controller.store.subscribe(draw),
    controller.follow(),
  ]
  return () => [...stopsByBox.values(), ...stops].forEach((stop) => stop())
}
