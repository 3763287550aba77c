import { createStore, type Store } from '../field/core/store.js'
import type { UnitPreferences } from '../preferences/preferences.js'
import { liveDisplay, type UnitDisplay } from '../preferences/unit-display.js'
import type { Quantity, UnitName } from '../units/types.js'
import { requirePreferences } from '../view/display-unit.js'
import type { Kind, QuantityView, View, ViewOptions } from '../view/types.js'
import { internalsOf } from '../view/view.js'
import type { GivenQuantity } from '../widgets/display.js'

/** The type of `useQuantity` and `injectQuantity`: a view to track, or a kind and its constructor's arguments. */
export interface TrackQuantity {
  <U extends string>(
    kind: Kind<U>,
    value: number | null,
    unit: NoInfer<UnitName<U>>,
    options?: ViewOptions<NoInfer<U>>,
  ): View<U>
  <U extends string>(kind: Kind<U>, options?: ViewOptions<NoInfer<U>>): View<U>
  <U extends string, Given extends string = U>(
    kind: Kind<U>,
    amount: GivenQuantity<U, Given> | string | null | undefined,
    options?: ViewOptions<NoInfer<U>>,
  ): View<U>
  <Existing extends QuantityView>(view: Existing): Existing
}

/** The view that the arguments of `useQuantity` stand for. A new one follows the provider's preferences. */
export function viewFrom(
  [source, ...rest]: readonly unknown[],
  provided: UnitPreferences | undefined,
  defaultLocale?: string,
): QuantityView {
  if (typeof source !== 'function') return source as QuantityView
  const given = rest.filter((argument) => argument !== undefined)
  const last = given.at(-1)
  const options = last && typeof last === 'object' && !('value' in last) ? (given.pop() as ViewOptions) : {}
  const construct = source as new (...values: (Quantity | ViewOptions | unknown)[]) => QuantityView
  const preferences = options.preferences ?? provided
  const locale = options.locale ?? (preferences ? undefined : defaultLocale)
  return new construct(...given, { ...options, preferences, locale })
}

/** Changes whenever anything that can be read from a view does. */
export const viewChanges = (view: QuantityView): Store<unknown> =>
  createStore(() => [
    [view.quantity, `${view}`, view.unit, view.precision, view.locale, view.error],
    // A unit with a `fromBase` function may read signals of its own, so its value is read too.
    internalsOf(view).table.units.map(({ id, definition }) => definition.fromBase && Reflect.get(view, id)),
  ])

/** Changes whenever anything that can be read from preferences does. */
export const preferenceChanges = (preferences: UnitPreferences): Store<unknown> =>
  createStore(() => [
    preferences.toJSON(),
    preferences.precision,
    preferences.defaults,
    preferences.languages.map((pack) => pack.locale),
  ])

const TARGET = Symbol()

/** The object behind what `observeReads` returned. */
export const unobserved = <T extends object>(object: T): T => (object as { [TARGET]?: T })[TARGET] ?? object

/** A component keeps the result of `displayOf` and reads it later, so each of those reads must call `onRead` too. */
const trackedDisplayOf =
  (current: () => UnitPreferences, onRead: () => void) =>
  (...given: Parameters<UnitPreferences['displayOf']>): UnitDisplay => {
    let preferences = current()
    let display = preferences.displayOf(...given)
    return liveDisplay(() => {
      onRead()
      if (preferences !== current()) display = (preferences = current()).displayOf(...given)
      return display
    })
  }

/** A proxy for whichever object `current` returns. Each read first calls `onRead`, so that a framework can track it. */
function createProxy<T extends object>(current: () => T, onRead?: () => void): T {
  // Private fields cannot be read through a proxy, so methods are bound to the object itself.
  return new Proxy(current(), {
    get(_, key) {
      const target = current()
      if (key === TARGET) return target
      if (typeof key === 'string' && !key.startsWith('__')) onRead?.()
      if (key === 'displayOf' && onRead) return trackedDisplayOf(current as () => UnitPreferences, onRead)
      const value: unknown = Reflect.get(target, key)
      return typeof value === 'function' && key !== 'constructor' ? value.bind(target) : value
    },
    set: (_, key, value) => Reflect.set(current(), key, value),
  })
}

/** The same object, but each read first calls `onRead`. */
export function observeReads<T extends object>(object: T, onRead?: () => void): T {
  const target = unobserved(object)
  return createProxy(() => target, onRead)
}

/** A proxy for a provider's preferences. It follows the provider when that is given other preferences. */
export const followPreferences = (
  current: () => UnitPreferences | undefined,
  onRead: () => void,
): UnitPreferences => createProxy(() => unobserved(requirePreferences(current())), onRead)

/** The preferences as they now stand, for a part of the page that hydrates later. */
export const snapshotOf = (preferences: UnitPreferences): UnitPreferences =>
  unobserved(requirePreferences(preferences)).snapshot()
