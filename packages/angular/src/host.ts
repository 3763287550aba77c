import { isPlatformServer } from '@angular/common'
import {
  afterNextRender,
  APP_ID,
  DestroyRef,
  ElementRef,
  inject,
  Injectable,
  PLATFORM_ID,
  reflectComponentType,
  signal,
  type Signal,
  type Type,
} from '@angular/core'
import { earlyChoice, type Attributes } from '@unitfield/views/adapter'

/** What styles the host, or belongs to Angular or its forms. */
const STAYS_ON_HOST = /^(?:class|style|hidden|slot|_?ng.*|jsaction|form(?:control|field).*)$/i

export const injectHost = (): HTMLElement => inject<ElementRef<HTMLElement>>(ElementRef).nativeElement

export const injectIsServer = (): boolean => isPlatformServer(inject(PLATFORM_ID))

/** Makes a component's host stand for the control inside it, as far as focus goes. */
export function forwardFocus(): void {
  const host = injectHost()
  afterNextRender(() => {
    const control = (): HTMLElement | null =>
      host.querySelector('[type=radio]:checked') ?? host.querySelector('[data-part=input], select')
    host.focus = (options) => control()?.focus(options)
    // A fieldset gets one event for a visit to its controls.
    const fieldset = host.querySelector('fieldset [data-part=input]') && host.querySelector('fieldset')
    // These do not bubble, so `(blur)` on the component would never fire.
    for (const type of ['focus', 'blur'])
      host.addEventListener(
        type,
        (event) =>
          event.target === (fieldset ?? control()) &&
          host.dispatchEvent(new FocusEvent(type, { relatedTarget: (event as FocusEvent).relatedTarget })),
        true,
      )
  })
}

/** Takes attributes off a component's host, for the control inside it. Its inputs stay. */
export function injectForwardedAttributes(component: Type<unknown>): {
  readonly attributes: Signal<Attributes>
  readonly take: () => void
} {
  const host = injectHost()
  const destroyed = inject(DestroyRef)
  const inputs = reflectComponentType(component)!.inputs.map(({ templateName }) => templateName.toLowerCase())
  const attributes = signal<Attributes>({})
  function take(): void {
    for (const { name, value } of Array.from(host.attributes)) {
      if (STAYS_ON_HOST.test(name) || inputs.includes(name.toLowerCase())) continue
      attributes.update((taken) => ({ ...taken, [name]: value }))
      host.removeAttribute(name)
    }
  }
  forwardFocus()
  afterNextRender(() => {
    const observer = new MutationObserver(take)
    observer.observe(host, { attributes: true })
    destroyed.onDestroy(() => observer.disconnect())
  })
  return { attributes, take }
}

/** Takes up what a person picked before the page came to life. It looks now, as hydration will overwrite it. */
export function takeEarlyChoice(pick: (value: string) => void): void {
  const picked = injectIsServer() ? undefined : earlyChoice(injectHost())
  if (picked !== undefined) afterNextRender(() => pick(picked))
}

/** One for each application, so that each request on a server counts from zero. */
@Injectable({ providedIn: 'root' })
class IdCounter {
  count = 0
}

/** A browser's ids differ from a server's, which a `@defer` block keeps until it hydrates. */
export const injectId = (): string =>
  `uf-${inject(APP_ID)}-${injectIsServer() ? 's' : ''}${inject(IdCounter).count++}`
