/**
 * In React, a form's reset does not change a controlled input, while a field restores its default. So a controlled
 * field ignores the resets that React starts itself, and waits for any state that an `onReset` sets. React has no
 * public API for either question, so both are answered from the data that it keeps on the form's element.
 */

/** The flag on a form that React is to reset. */
const FORM_RESET = 1024

interface Fiber {
  readonly flags: number
  readonly alternate: Fiber | null
}

function reactData<Data>(form: HTMLFormElement, prefix: string): Data | undefined {
  const key = Object.keys(form).find((name) => name.startsWith(prefix))
  return key === undefined ? undefined : (form[key] as Data)
}

export const hasResetHandler = (form: HTMLFormElement): boolean =>
  !!reactData<{ onReset?: unknown }>(form, '__reactProps$')?.onReset

function isResetRequested(form: HTMLFormElement): boolean {
  const fiber = reactData<Fiber>(form, '__reactFiber$')
  return [fiber, fiber?.alternate].some((each) => !!each && (each.flags & FORM_RESET) !== 0)
}

/** The last click or submit on the page. */
let lastEvent: Event | undefined

const remember = (event: Event): void => void (lastEvent = event)

export function watchForResets(): void {
  for (const type of ['click', 'submit']) document.addEventListener(type, remember, true)
}

/** For a function action, React writes a `javascript:` address. For a server action, it writes hidden inputs. */
const hasAction = (form: HTMLFormElement): boolean =>
  form.matches('[action^="javascript:"]') ||
  !!form.querySelector('[formaction^="javascript:"],[name^="$ACTION_"]')

/** Whether the current reset follows an action or `requestFormReset`, and not a click. */
export function isResetByReact(form: HTMLFormElement): boolean {
  const click = lastEvent?.type === 'click' ? lastEvent : undefined
  const isInClickHandler = click && click.eventPhase !== Event.NONE
  const isResetButton = (click?.target as Element | null | undefined)?.closest?.('[type=reset]')
  return (hasAction(form) || isResetRequested(form)) && !isInClickHandler && !isResetButton
}
