/** The callbacks that wait for `mouseup`. It is `undefined` while the button is up. A tap fires mouse events too. */
let waiting: (() => void)[] | undefined

function press({ target }: Event): void {
  release()
  // A `<select>` opens its list on `mousedown`, and the page then gets no `mouseup`.
  if ((target as Element).localName !== 'select') waiting = []
}

function release(): void {
  const callbacks = waiting
  waiting = undefined
  callbacks?.forEach((callback) => callback())
}

/** All fields share these listeners: adding one a second time does nothing. */
export function watchMouse({ ownerDocument: { defaultView } }: Element): void {
  if (!defaultView) return
  // A disabled button, a drag and a context menu each keep `mouseup` from coming.
  for (const type of ['mouseup', 'pointerup', 'dragend', 'contextmenu', 'keydown'])
    defaultView.addEventListener(type, release, true)
  defaultView.addEventListener('mousedown', press, true)
}

export const isMouseDown = (): boolean => !!waiting

/** Calls back on `mouseup`. By then the click's target is fixed, and the click's listeners have not run yet. */
export const afterMouseUp = (callback: () => void): void => void waiting?.push(callback)
