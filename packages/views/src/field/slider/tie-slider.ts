import { hearForm } from '../dom/form-events.js'
import { listen } from '../dom/listen.js'
import { tableFor } from '../source.js'
import { adoptEarly, drawFormValue, exactText, forInput, type VariantController } from '../variant.js'
import { sliderAmount, type SliderState } from './describe-slider.js'
import { gridFor, withinGrid, type Grid } from './grid.js'

/** The line that a key leads to from a place between lines. */
function lineForKey(key: string, place: number, isRightToLeft: boolean): number | undefined {
  const [forwards, backwards] = isRightToLeft ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft']
  if (key === 'ArrowUp' || key === forwards) return Math.ceil(place)
  if (key === 'ArrowDown' || key === backwards) return Math.floor(place)
  return { Home: -Infinity, End: Infinity }[key]
}

/** Ties a field to a range input. Returns what unties it. */
export function tieSlider(input: HTMLInputElement, controller: VariantController<SliderState>): () => void {
  const { act, settings, store } = controller
  const grid = (): Grid => gridFor(tableFor(settings()), store.get().unit, settings())

  function thumbText(): string {
    const { amountAt, fromInput } = grid()
    return exactText(amountAt(fromInput(input.value)))
  }

  function isMoved(): boolean {
    const { fromInput } = grid()
    return fromInput(input.value) !== fromInput(store.get().range.value)
  }

  function draw(state: SliderState): void {
    // The value comes last, as the input keeps it within the rest.
    const { min, max, step, value } = state.range
    Object.assign(input, { min, max, step, defaultValue: value })
    if (input.value !== value) input.value = value
    input.setCustomValidity(state.validity?.message ?? '')
    drawFormValue(input.parentElement!, state)
  }

  function move(): void {
    // A range input has no `readonly`.
    if (store.get().readonly) return draw(store.get())
    const text = thumbText()
    act((editor) => {
      // An automatic unit would change the grid under the thumb.
      if (!editor.draft()) editor.unit.hold(true)
      editor.edit(text)
    })
  }

  const commit = (submitted?: boolean): void =>
    act((editor) => {
      editor.commit(submitted)
      editor.unit.hold(false)
    })

  /** The browser counts from where the thumb rests, and so would skip that line or not move at all. */
  function leaveOffGrid(event: KeyboardEvent): void {
    const amount = sliderAmount(tableFor(settings()), store.get(), settings())
    const now = grid()
    // With no amount, the thumb counts as just short of the first line.
    const place = amount ? now.placeOf(amount) : now.first - 0.5
    const isOnGrid = Number.isInteger(place) && withinGrid(now, place) === place
    const line = lineForKey(event.key, place, getComputedStyle(input).direction === 'rtl')
    if (isOnGrid || line === undefined || event.altKey || event.ctrlKey || event.metaKey) return
    event.preventDefault()
    const landing = withinGrid(now, line)
    const isArrow = isFinite(line)
    // Past the last line, the up arrow would land on it and so go down.
    const wouldTurnBack = amount && isArrow && (landing - place) * (line - place) < 0
    if (wouldTurnBack) return
    input.value = now.toInput(landing)
    for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }))
  }

  if (input.value !== input.defaultValue && isMoved() && !store.get().readonly)
    adoptEarly(controller, thumbText(), () => false)
  const stops = [
    listen(input, {
      input: move,
      // Testing libraries fire it with no `input`.
      change() {
        if (isMoved()) move()
        commit()
      },
      // A thumb that is dragged back to where it started fires no `change`.
      pointerup: () => commit(),
      blur: () => commit(),
      invalid: () => commit(true),
      keydown: leaveOffGrid,
    }),
    ...hearForm(
      input,
      forInput(controller, (state) => state.range.value),
    ),
    store.subscribe(draw),
    controller.follow(),
  ]
  return () => {
    commit()
    stops.forEach((stop) => stop())
  }
}
