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
import { preHydrationChoice, type Attributes } from '@unitfield/views/internal'

/** Attributes that style the host, or that belong to Angular or its forms. */
const STAYS_ON_HOST = /^(?:class|style|hidden|slot|_?ng.*|jsaction|form(?:control|field).*)$/i

export const injectHost = (): HTMLElement => inject<ElementRef<HTMLElement>>(ElementRef).nativeElement

export const injectIsServer = (): boolean => isPlatformServer(inject(PLATFORM_ID))

/** Makes `focus()`, `(focus)` and `(blur)` on a component's host apply to the control inside it. */
export function forwardFocus(): void {
  const host = injectHost()
  afterNextRender(() => {
    const control = (): HTMLElement | null =>
      host.querySelector('[type=radio]:checked') ?? host.querySelector('[data-part=input], select')
    host.focus = (options) => control()?.focus(options)
    // For several inputs, the fieldset's events are used, as they fire only when the focus enters or leaves it.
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

/**
 * Moves attributes from a component's host to the control inside it. Attributes that are the component's inputs stay.
 */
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

/** Applies an option that the user selected before hydration. It must be read now, as hydration overwrites it. */
export function injectPreHydrationChoice(pick: (value: string) => void): void {
  const picked = injectIsServer() ? undefined : preHydrationChoice(injectHost())
  if (picked !== undefined) afterNextRender(() => pick(picked))
}

/** One for each application, so that each request on a server counts from zero. */
@Injectable({ providedIn: 'root' })
class IdCounter {
  count = 0
}

/**
 * Server ids have their own prefix. A `@defer` block keeps them until it hydrates, so a browser's ids must not clash
 * with them.
 */
export const injectId = (): string =>
  `uf-${inject(APP_ID)}-${injectIsServer() ? 's' : ''}${inject(IdCounter).count++}`
