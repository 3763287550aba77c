import type { Controller } from '../core/controller.js'
import { hearEscapeEarly, takeBack } from '../dom/escape.js'
import { hearForm } from '../dom/form-events.js'
import { leave } from '../dom/blur.js'
import { listen } from '../dom/listen.js'
import { actAndNotify, isNotification, notify } from '../dom/notify.js'
import { drawFormValue } from '../dom/sync-input.js'
import type { Editor } from '../core/editor.js'
import { tableFor } from '../core/settings.js'
import type { SliderState } from './state.js'
import { amountOnLine, dragTo } from './drag.js'
import { gridFor, withinGrid, type Grid } from './grid.js'

/** The line that a key leads to from a place. */
function lineForKey(key: string, place: number, isRightToLeft: boolean): number | undefined {
  const [forwards, backwards] = isRightToLeft ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft']
  if (key === 'ArrowUp' || key === forwards) return Math.floor(place) + 1
  if (key === 'ArrowDown' || key === backwards) return Math.ceil(place) - 1
  return { Home: -Infinity, End: Infinity }[key]
}

/** Ties a field to a range input. `thumb` is its index in a range. Returns what unties it. */
export function tieSlider(
  input: HTMLInputElement,
  controller: Controller<SliderState>,
  thumb = 0,
): () => void {
  const { act, settings, store } = controller
  const grid = (): Grid => gridFor(tableFor(settings()), store.get().unit, settings())
  /** The browser goes on moving a thumb whose drag has been taken back, until the pointer is lifted. */
  let pointer: 'up' | 'down' | 'taken back' = 'up'
  let recordAtPress: unknown

  function isMoved(): boolean {
    const { fromInput } = grid()
    return fromInput(input.value) !== fromInput(store.get().range.value)
  }

  function draw(state = store.get()): void {
    // The value comes last, as the input keeps it within the rest.
    const { min, max, step, value } = state.range
    Object.assign(input, { min, max, step, defaultValue: value })
    if (input.value !== value) input.value = value
    // A browser checks no read-only text input, but a range input has no `readonly`.
    input.setCustomValidity(state.readonly ? '' : (state.validity?.message ?? ''))
    drawFormValue(input.parentElement!, state)
  }

  function move(): void {
    if (pointer === 'down' && !Object.is(recordAtPress, settings().recordKey)) pointer = 'taken back'
    // A range input has no `readonly`.
    if (store.get().readonly || pointer === 'taken back') return draw()
    const position = input.value
    act((editor) => dragTo(editor, Number(position), settings()))
    // Another thumb may have been in the way.
    if (isMoved()) draw()
    if (input.value !== position) controller.host.beforeNotify?.(input)
  }

  const commit = (event: Event): void => leave(event, controller)

  /** For a move of which the browser says nothing. */
  function moveAndCommit(): void {
    move()
    act((editor) => editor.leave())
    notify(input, controller)
  }

  function stopDrag(): void {
    if (pointer === 'down') pointer = 'taken back'
    act((editor) => editor.unit.hold(false))
  }

  /** The browser's `change` is yet to come. */
  function lift(): void {
    if (pointer === 'down') pointer = 'up'
    else setTimeout(() => pointer === 'taken back' && (pointer = 'up'))
  }

  /**
   * Off the grid, the browser counts from where the thumb rests, and so would skip that line or not move at all. From right
   * to left, WebKit moves the thumb against the arrow. jsdom moves no thumb at all.
   */
  function takeKey(event: KeyboardEvent): void {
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
    // A store that has rounded the next line to this amount would do so again.
    const isRounded = ({ model }: Editor): boolean =>
      [0, 1].some((at) => model.hasRounded(at, now.amountAt(line)))
    const isStuck = Math.abs(line - place) < 0.5 && act(isRounded)
    const landing = withinGrid(now, isStuck ? line + Math.sign(line - place) : line)
    // Past the last line, the up arrow would land on it and so go down.
    const wouldTurnBack = amount && isArrow && (landing - place) * (line - place) < 0
    const opens = amount && !amountOnLine(now, landing, thumb, settings())
    if (wouldTurnBack || (landing === place && !opens)) return
    input.value = now.toInput(landing)
    moveAndCommit()
  }

  function escape(event: KeyboardEvent): void {
    takeBack(event, input, controller)
    stopDrag()
  }

  if (input.value !== input.defaultValue && isMoved()) {
    // It was moved before the page came to life. The model may be yet to come.
    const amount = amountOnLine(grid(), grid().fromInput(input.value), thumb, settings())
    queueMicrotask(() => {
      if (!store.get().readonly) act((editor) => editor.drag(amount))
      act((editor) => editor.leave())
    })
  }
  const stops = [
    () => act((editor) => editor.leave('removal')),
    listen(input, {
      input: (event) => isNotification(event) || move(),
      // Testing libraries fire it with no `input`.
      change(event) {
        if (isNotification(event)) return
        if (isMoved()) move()
        commit(event)
      },
      pointerdown: () => ([pointer, recordAtPress] = ['down', settings().recordKey]),
      pointerup(event) {
        // A blank slider's thumb already rests where it was clicked, so the browser says nothing.
        if (pointer === 'down' && !store.get().amount && !input.matches(':disabled')) moveAndCommit()
        // A thumb that is dragged back to where it started fires no `change`.
        commit(event)
        lift()
      },
      // A touch on the track moves the thumb at once, before it turns out to be a scroll.
      pointercancel(event) {
        actAndNotify(event, controller, (editor) => editor.cancel())
        stopDrag()
      },
      touchend: lift,
      touchcancel: lift,
      blur: commit,
      invalid: () => act((editor) => editor.commit('invalid')),
      keydown: (event) => (event.key === 'Escape' ? escape(event) : takeKey(event)),
    }),
    hearEscapeEarly(input, escape),
    hearForm(input, controller, draw),
    store.subscribe(draw),
    controller.follow(),
  ]
  return () => stops.forEach((stop) => stop())
}
