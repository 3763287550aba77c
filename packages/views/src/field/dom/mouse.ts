/** What waits for the button to be released, while it is down. A tap fires mouse events too. */
let waiting: (() => void)[] | undefined

function press({ target }: Event): void {
  release()
  // A dropdown's list takes the release.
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

/** The click's target is settled by then, and its listeners have yet to run. */
export const afterMouseUp = (callback: () => void): void => void waiting?.push(callback)
