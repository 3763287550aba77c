import { computed, signal, type Signal, type Type } from '@angular/core'
import type { FieldState } from '@unitfield/views'
import type { Attributes, ComponentDefinition, ControlParts } from '@unitfield/views/internal'
import { injectForwardedAttributes, injectHost, injectId, injectIsServer } from './host.js'

const SLOTS = ['label', 'hint', 'error'] as const

type Slot = (typeof SLOTS)[number]

export interface Labelled {
  /** The attributes that were moved from the host. */
  readonly attributes: Signal<Attributes>
  /** Whether the label, the hint or the error is given, as an input or as projected content. */
  readonly has: (slot: Slot) => boolean
  /** The attributes of the component's elements, for its current state. */
  readonly partsOf: <State extends FieldState, Parts extends ControlParts>(
    definition: ComponentDefinition<State, Parts>,
    state: Signal<State>,
  ) => Signal<Parts>
  /** For `ngOnInit`. */
  readonly takeAttributes: () => void
  /** For `ngAfterViewChecked`. */
  readonly findProjected: () => void
}

/** Links a component's label, hint and error to its input. Each may be an input or projected content. */
export function injectLabelled(
  type: Type<unknown>,
  component: Record<Slot, () => unknown> & {
    name(): string | undefined
    unitLabel?(): string | undefined
    preview?(): boolean
  },
): Labelled {
  const host = injectHost()
  const ownId = injectId()
  const isStatic = injectIsServer()
  const { attributes, take } = injectForwardedAttributes(type)
  /** The names of the slots that have projected content, joined. */
  const projected = signal('')
  const has = (slot: Slot): boolean => !!component[slot]() || projected().includes(slot)
  const props = computed(() => ({
    label: has('label'),
    hint: has('hint'),
    error: has('error'),
    name: component.name(),
    unitLabel: component.unitLabel?.(),
    preview: component.preview?.(),
    isStatic,
  }))
  return {
    attributes,
    has,
    partsOf: ({ getParts }, state) =>
      computed(() => getParts(state(), attributes()['id'] ?? ownId, props(), attributes())),
    takeAttributes: take,
    findProjected: () => projected.set(SLOTS.filter((slot) => host.querySelector(`[slot=${slot}]`)).join()),
  }
}
