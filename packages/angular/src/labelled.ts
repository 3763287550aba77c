import { computed, signal, type Signal, type Type } from '@angular/core'
import type { Attributes } from '@unitfield/views/adapter'
import { injectForwardedAttributes, injectHost, injectId, injectIsServer } from './host.js'

const SLOTS = ['label', 'hint', 'error'] as const

type Slot = (typeof SLOTS)[number]

export interface Labelled {
  readonly id: Signal<string>
  /** Those that were on the host. */
  readonly attributes: Signal<Attributes>
  /** Which of the label, the hint and the error there are, as `fieldParts` takes them. */
  readonly props: Signal<Record<Slot, boolean> & { readonly name?: string; readonly isStatic: boolean }>
  /** For `ngOnInit`. */
  readonly takeAttributes: () => void
  /** For `ngAfterViewChecked`. */
  readonly findProjected: () => void
}

/** What a component needs to tie its label, hint and error to its input. Each is an input or projected content. */
export function injectLabelled(
  type: Type<unknown>,
  component: Record<Slot, () => unknown> & { name(): string | undefined },
): Labelled {
  const host = injectHost()
  const ownId = injectId()
  const isStatic = injectIsServer()
  const { attributes, take } = injectForwardedAttributes(type)
  /** The names of the slots that have projected content, joined. */
  const projected = signal('')
  const has = (slot: Slot): boolean => !!component[slot]() || projected().includes(slot)
  return {
    id: computed(() => attributes()['id'] ?? ownId),
    attributes,
    props: computed(() => ({
      label: has('label'),
      hint: has('hint'),
      error: has('error'),
      name: component.name(),
      isStatic,
    })),
    takeAttributes: take,
    findProjected: () => projected.set(SLOTS.filter((slot) => host.querySelector(`[slot=${slot}]`)).join()),
  }
}
