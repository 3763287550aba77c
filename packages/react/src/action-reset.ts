/*
 * React resets a form after its action, and that leaves a controlled input alone. React does not say when it is the
 * one resetting, and `useFormStatus` only reaches the form's children, so it is told from what came before.
 */

/** The last click or submit on the page. */
let lastEvent: Event | undefined

const remember = (event: Event): void => void (lastEvent = event)

export function watchForResets(): void {
  for (const type of ['click', 'submit']) document.addEventListener(type, remember, true)
}

/** React writes a `javascript:` address for a function, and hidden inputs for a server's. */
const hasAction = (form: HTMLFormElement): boolean =>
  form.matches('[action^="javascript:"]') ||
  !!form.querySelector('[formaction^="javascript:"],[name^="$ACTION_"]')

export function isResetAfterAction(form: HTMLFormElement): boolean {
  const click = lastEvent?.type === 'click' ? lastEvent : undefined
  const isInClickHandler = click && click.eventPhase !== Event.NONE
  const isResetButton = (click?.target as Element | null | undefined)?.closest?.('[type=reset]')
  return hasAction(form) && !isInClickHandler && !isResetButton
}
