import type { Editor } from './editor.js'
import type { Store } from './store.js'
import type { AnyFieldProps, FieldState } from './types.js'

/** How long an application has to answer a committed edit before the field shows its value again. */
const ECHO_WAIT = 1000

export interface Controller {
  /** Runs an action on the editor as one change. */
  act<T>(action: (editor: Editor) => T): T
  readonly props: () => AnyFieldProps
  readonly store: Store<FieldState>
}

/** Screen readers announce only changes to a live region that is already there. */
function addLiveRegion(input: HTMLInputElement): HTMLElement {
  const region = input.ownerDocument.createElement('span')
  region.setAttribute('aria-live', 'polite')
  region.style.cssText = 'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)'
  // Inside a label it would become part of the input's name.
  ;(input.closest('label') ?? input).parentNode?.appendChild(region)
  return region
}

export function attach(
  input: HTMLInputElement,
  { act, props, store }: Controller,
  first: boolean,
): () => void {
  const listening = new AbortController()
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
    target: EventTarget = input,
  ): void =>
    target.addEventListener(type, listener as EventListener, { signal: listening.signal, passive: false })
  const hasFocus = (): boolean => input.matches(':focus')
  const inComponent = input.dataset.part === 'input'
  let composing = false
  let region: HTMLElement | undefined
  let echoTimer: ReturnType<typeof setTimeout> | undefined

  function edit(): void {
    clearTimeout(echoTimer)
    act((editor) => editor.edit(input.value, composing))
  }

  function commit(submitted?: boolean): void {
    clearTimeout(echoTimer)
    endComposition()
    act((editor) => editor.commit(submitted))
    echoTimer = setTimeout(
      () => act((editor) => editor.model.awaitsEcho() && editor.receive(true)),
      ECHO_WAIT,
    )
  }

  function endComposition(): void {
    if (!composing) return
    composing = false
    edit()
  }

  function focus(): void {
    region ??= addLiveRegion(input)
    act((editor) => editor.unit.hold(true))
  }

  function step(event: KeyboardEvent | WheelEvent, direction: number): void {
    if (input.readOnly || event.ctrlKey || event.metaKey) return
    event.preventDefault()
    clearTimeout(echoTimer)
    const words = act((editor) => editor.step(direction * (event.shiftKey ? 10 : event.altKey ? 0.1 : 1)))
    if (region) region.textContent = words
  }

  on('input', edit)
  on('compositionstart', () => (composing = true))
  on('compositionend', endComposition)
  on('focus', focus)
  on('blur', () => {
    commit()
    act((editor) => editor.unit.hold(false))
    if (region) region.textContent = ''
  })
  // `checkValidity()` fires this too, and must not interrupt typing.
  on('invalid', () => (!hasFocus() || !input.value) && commit(true))
  on('keydown', (event) => {
    // Safari ends a composition before the key that confirms it, which then has the code 229.
    if (composing || event.keyCode === 229) return
    if (event.key === 'Enter') commit()
    else if (event.key === 'ArrowUp') step(event, 1)
    else if (event.key === 'ArrowDown') step(event, -1)
    // With nothing to take back, Escape is left to close a dialog.
    else if (event.key === 'Escape' && act((editor) => editor.cancel())) event.preventDefault()
  })
  on('wheel', (event) => props().wheel && event.deltaY && hasFocus() && step(event, -Math.sign(event.deltaY)))

  // These bubble from the form after its own handlers have run, and the input may join a form later.
  const root = input.isConnected ? input.getRootNode() : input.ownerDocument
  on(
    'reset',
    (event) => {
      if (event.target !== input.form || event.defaultPrevented) return
      if (!props().ignoresReset) act((editor) => editor.reset())
      // The browser is about to put the default back into the input.
      input.defaultValue = store.get().text
    },
    root,
  )
  on(
    'formdata',
    ({ target, formData }) => {
      // The components render a hidden input instead, which also works before hydration.
      if (target !== input.form || inComponent || input.matches(':disabled')) return
      const { name } = props()
      if (input.name) formData.set(input.name, store.get().formValue)
      else if (name) formData.append(name, store.get().formValue)
    },
    root,
  )

  if (hasFocus()) focus()
  // Someone typed before the page came to life. On a later attachment the text is merely stale.
  if (
    (hasFocus() || (inComponent && first)) &&
    input.value !== input.defaultValue &&
    input.value !== store.get().text
  ) {
    edit()
    if (!hasFocus()) commit()
  }
  const appChoosesKeyboard = !!input.inputMode && input.inputMode !== store.get().inputMode
  input.autocomplete ||= 'off'
  input.spellcheck = false

  let last: FieldState | undefined
  const stop = store.subscribe((state) => {
    // Assigning even an equal value would cost the undo history in some browsers.
    if (input.value !== state.text) input.value = state.text
    // A form can be submitted before the framework next renders.
    const hidden = input.nextElementSibling as HTMLInputElement | null
    if (inComponent && hidden?.type === 'hidden') hidden.value = state.formValue
    input.setCustomValidity(state.validity?.message ?? '')
    if (!appChoosesKeyboard) input.inputMode = state.inputMode
    // What the application sets on its own input stands until the field has something to say.
    if (!state.error !== !last?.error) input.ariaInvalid = state.error && 'true'
    for (const [flag, property] of [
      ['required', 'required'],
      ['disabled', 'disabled'],
      ['readonly', 'readOnly'],
    ] as const) {
      if (state[flag] !== !!last?.[flag]) input[property] = state[flag]
    }
    last = state
  })

  return () => {
    stop()
    listening.abort()
    clearTimeout(echoTimer)
    region?.remove()
    input.setCustomValidity('')
    if (!appChoosesKeyboard) input.removeAttribute('inputmode')
  }
}
