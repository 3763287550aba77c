import type { Controller } from '../core/controller.js'
import { addEarlyEscapeListener, cancelEdit } from '../dom/escape.js'
import { addFormListeners } from '../dom/form-events.js'
import { commitOnLeave } from '../dom/blur.js'
import { listen } from '../dom/listen.js'
import { dispatchAndNotify, isNotification, notify } from '../dom/notify.js'
import { syncFormValue } from '../dom/sync-input.js'
import type { Editor } from '../core/editor.js'
import { tableFor } from '../core/settings.js'
import type { SliderState } from './state.js'
import { amountOnLine, dragTo } from './drag.js'
import { gridFor, withinGrid, type Grid } from './grid.js'

/** The grid line that a key moves to from `place`, which may lie between two lines. */
function lineForKey(key: string, place: number, isRightToLeft: boolean): number | undefined {
  const [forwards, backwards] = isRightToLeft ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft']
  if (key === 'ArrowUp' || key === forwards) return Math.floor(place) + 1
  if (key === 'ArrowDown' || key === backwards) return Math.ceil(place) - 1
  return { Home: -Infinity, End: Infinity }[key]
}

/** Binds a range input, and returns a cleanup function. `thumb` is the input's index in a range slider. */
export function bindSlider(
  input: HTMLInputElement,
  controller: Controller<SliderState>,
  thumb = 0,
): () => void {
  const { dispatch, settings, store } = controller
  const grid = (): Grid => gridFor(tableFor(settings()), store.get().unit, settings())
  /**
   * After a drag is cancelled, the browser goes on moving the thumb until the pointer is released. Those moves are
   * ignored.
   */
  let pointer: 'up' | 'down' | 'cancelled' = 'up'
  let recordAtPress: unknown

  function isMoved(): boolean {
    const { fromInput } = grid()
    return fromInput(input.value) !== fromInput(store.get().range.value)
  }

  function sync(state = store.get()): void {
    // `value` is set last, as the input clamps it to `min`, `max` and `step`.
    const { min, max, step, value } = state.range
    Object.assign(input, { min, max, step, defaultValue: value })
    if (input.value !== value) input.value = value
    // Browsers do not validate a read-only text input. A range input has no `readonly`, so the same is done here.
    input.setCustomValidity(state.readonly ? '' : (state.validity?.message ?? ''))
    syncFormValue(input.parentElement!, state)
  }

  function move(): void {
    if (pointer === 'down' && !Object.is(recordAtPress, settings().recordKey)) pointer = 'cancelled'
    // A range input has no `readonly`, so the thumb is moved back.
    if (store.get().readonly || pointer === 'cancelled') return sync()
    const position = input.value
    dispatch((editor) => dragTo(editor, Number(position), settings()))
    // The other thumb may have stopped this one short of the input's position.
    if (isMoved()) sync()
    if (input.value !== position) controller.host.beforeNotify?.(input)
  }

  const commit = (event: Event): void => commitOnLeave(event, controller)

  /** Handles a move for which the browser fires no events. */
  function moveAndCommit(): void {
    move()
    dispatch((editor) => editor.leave())
    notify(input, controller)
  }

  function stopDrag(): void {
    if (pointer === 'down') pointer = 'cancelled'
    dispatch((editor) => editor.unit.freeze(false))
  }

  /** A cancelled drag ends only after a timer, as the browser's `change` event is still to come and must be ignored. */
  function endPress(): void {
    if (pointer === 'down') pointer = 'up'
    else setTimeout(() => pointer === 'cancelled' && (pointer = 'up'))
  }

  /**
   * Handles the keys in place of the browser. For an amount between two lines, the browser would count from the thumb
   * and skip a line. WebKit reverses the arrows from right to left, and jsdom does not move the thumb.
   */
  function handleKey(event: KeyboardEvent): void {
    const { amount } = store.get()
    const now = grid()
    // A blank thumb counts as just beyond its end of the track, so that the first key gives the limit. An open end is on it.
    const beyond = settings().openEnds ? 0 : 0.5
    const place = amount ? now.placeOf(amount) : thumb === 0 ? now.first - beyond : now.last + beyond
    const isRightToLeft = getComputedStyle(input).direction === 'rtl'
    const line = lineForKey(event.key, place, isRightToLeft)
    if (line === undefined || event.altKey || event.ctrlKey || event.metaKey) return
    pointer = 'up'
    event.preventDefault()
    const isArrow = isFinite(line)
    // If the store rounded the next line to the current amount, it would do so again, so that line is skipped.
    const isRounded = ({ model }: Editor): boolean =>
      [0, 1].some((at) => model.hasRounded(at, now.amountAt(line)))
    const isStuck = Math.abs(line - place) < 0.5 && dispatch(isRounded)
    const landing = withinGrid(now, isStuck ? line + Math.sign(line - place) : line)
    // For an amount above `max`, the up arrow would land on `max`, and so move down.
    const wouldTurnBack = amount && isArrow && (landing - place) * (line - place) < 0
    const opens = amount && !amountOnLine(now, landing, thumb, settings())
    if (wouldTurnBack || (landing === place && !opens)) return
    input.value = now.toInput(landing)
    moveAndCommit()
  }

  function escape(event: KeyboardEvent): void {
    cancelEdit(event, input, controller)
    stopDrag()
  }

  if (input.value !== input.defaultValue && isMoved()) {
    // The thumb was moved before hydration. That is applied in a microtask, as the model may still be on its way.
    const amount = amountOnLine(grid(), grid().fromInput(input.value), thumb, settings())
    queueMicrotask(() => {
      if (!store.get().readonly) dispatch((editor) => editor.drag(amount))
      dispatch((editor) => editor.leave())
    })
  }
  const cleanups = [
    () => dispatch((editor) => editor.leave('removal')),
    listen(input, {
      input: (event) => isNotification(event) || move(),
      // Testing libraries fire `change` with no `input`.
      change(event) {
        if (isNotification(event)) return
        if (isMoved()) move()
        commit(event)
      },
      pointerdown: () => ([pointer, recordAtPress] = ['down', settings().recordKey]),
      pointerup(event) {
        // A click on a blank slider's thumb does not move it, so the browser fires no `input`.
        if (pointer === 'down' && !store.get().amount && !input.matches(':disabled')) moveAndCommit()
        // A thumb that is dragged back to where it started fires no `change`.
        commit(event)
        endPress()
      },
      // A touch on the track moves the thumb at once. If the touch turns into a scroll, that move is cancelled.
      pointercancel(event) {
        dispatchAndNotify(event, controller, (editor) => editor.cancel())
        stopDrag()
      },
      touchend: endPress,
      touchcancel: endPress,
      blur: commit,
      invalid: () => dispatch((editor) => editor.commit('invalid')),
      keydown: (event) => (event.key === 'Escape' ? escape(event) : handleKey(event)),
    }),
    addEarlyEscapeListener(input, escape),
    addFormListeners(input, controller, sync),
    store.subscribe(sync),
    controller.watch(),
  ]
  return () => cleanups.forEach((stop) => stop())
}
