import type { Controller } from '../core/controller.js'
import { bindAnnouncer } from '../dom/announcer.js'
import { listen } from '../dom/listen.js'
import { forBox } from '../dom/bind-boxes.js'
import type { SliderState } from '../slider/state.js'
import { tieSlider } from '../slider/dom.js'
import type { RangeSliderState } from './state.js'

/** Ties a range to the two inputs on the track around `first`. Returns what unties it. */
export function tieRangeSlider(
  first: HTMLInputElement,
  controller: Controller<RangeSliderState>,
): () => void {
  const { store } = controller
  const track = first.closest('[data-part=track]')!
  const inputs = [...track.querySelectorAll<HTMLInputElement>('[data-part=input]')]
  /** Of thumbs that have met, the pointer takes the one that can go its way, whichever input it came down on. */
  let isUndecided = false
  let taken: number | undefined

  function grab(): void {
    const [low, high] = store.get().boxes
    isUndecided = low!.position === high!.position
    taken = undefined
  }

  function decide({ target }: Event): void {
    const way = Number((target as HTMLInputElement).value) - store.get().boxes[0]!.position
    if (!isUndecided || way === 0) return
    isUndecided = false
    taken = way < 0 ? 0 : 1
  }

  function letGo(): void {
    isUndecided = false
    taken = undefined
  }

  /** The keys then go on with the thumb that moved. */
  function handOverFocus(): void {
    const moved = inputs[taken ?? -1]
    if (moved && track.matches(':focus-within')) moved.focus()
  }

  function tieThumb(input: HTMLInputElement, index: number): () => void {
    const thumbOf = (state: RangeSliderState): SliderState => ({ ...state, ...state.boxes[index]! })
    return tieSlider(
      input,
      {
        ...forBox(controller, () => taken ?? index),
        store: {
          get: () => thumbOf(store.get()),
          subscribe: (listener) => store.subscribe((state) => listener(thumbOf(state))),
        },
      },
      index,
    )
  }

  /**
   * `min` and `max` must stay the ends of the track, as they place the thumb. HTML allows no ARIA bounds beside them, so
   * these are left out of a server's markup. Browsers do give them to screen readers.
   */
  function syncBounds({ boxes }: RangeSliderState): void {
    inputs.forEach((input, index) => {
      input.setAttribute('aria-valuemin', `${boxes[index]!.valueMin}`)
      input.setAttribute('aria-valuemax', `${boxes[index]!.valueMax}`)
    })
  }

  const stops = [
    listen(track, { pointerdown: grab, input: decide, keydown: letGo, pointercancel: letGo }),
    listen(track, { pointerup: handOverFocus }, false),
    ...inputs.map(tieThumb),
    store.subscribe(syncBounds),
    bindAnnouncer(first, controller, track.closest('[data-unitfield]')),
  ]
  return () => stops.forEach((stop) => stop())
}
