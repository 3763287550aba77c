import type { Controller } from '../core/controller.js'
import { bindAnnouncer } from '../dom/announcer.js'
import { listen } from '../dom/listen.js'
import { forBox } from '../dom/bind-boxes.js'
import type { SliderState } from '../slider/state.js'
import { bindSlider } from '../slider/dom.js'
import type { RangeSliderState } from './state.js'

/** Binds the two range inputs on the track around `first`. Returns a cleanup function. */
export function bindRangeSlider(
  first: HTMLInputElement,
  controller: Controller<RangeSliderState>,
): () => void {
  const { store } = controller
  const track = first.closest('[data-part=track]')!
  const inputs = [...track.querySelectorAll<HTMLInputElement>('[data-part=input]')]
  /**
   * When both thumbs are at one position, the direction of the drag decides which moves, whichever input was pressed.
   */
  let isUndecided = false
  let activeThumb: number | undefined

  function startPress(): void {
    const [low, high] = store.get().boxes
    isUndecided = low!.position === high!.position
    activeThumb = undefined
  }

  function chooseThumb({ target }: Event): void {
    const way = Number((target as HTMLInputElement).value) - store.get().boxes[0]!.position
    if (!isUndecided || way === 0) return
    isUndecided = false
    activeThumb = way < 0 ? 0 : 1
  }

  function clearActiveThumb(): void {
    isUndecided = false
    activeThumb = undefined
  }

  /** Focuses the thumb that was dragged, so that the arrow keys move the same one. */
  function handOverFocus(): void {
    const moved = inputs[activeThumb ?? -1]
    if (moved && track.matches(':focus-within')) moved.focus()
  }

  function bindThumb(input: HTMLInputElement, index: number): () => void {
    const thumbOf = (state: RangeSliderState): SliderState => ({ ...state, ...state.boxes[index]! })
    return bindSlider(
      input,
      {
        ...forBox(controller, () => activeThumb ?? index),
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

  const cleanups = [
    listen(track, {
      pointerdown: startPress,
      input: chooseThumb,
      keydown: clearActiveThumb,
      pointercancel: clearActiveThumb,
    }),
    listen(track, { pointerup: handOverFocus }, false),
    ...inputs.map(bindThumb),
    store.subscribe(syncBounds),
    bindAnnouncer(first, controller, track.closest('[data-unitfield]')),
  ]
  return () => cleanups.forEach((stop) => stop())
}
