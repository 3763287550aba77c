import { inject, InjectionToken, LOCALE_ID, type Provider } from '@angular/core'
import { UnitPreferences } from '@unitfield/views'
import { preferenceChanges, requirePreferences } from '@unitfield/views/internal'
import { injectTracked } from './stores.js'

const PREFERENCES = /* @__PURE__ */ new InjectionToken<UnitPreferences>('UnitPreferences')

/**
 * Gives preferences to an application, a route or a component. Options, or a function, make new ones for each
 * injector, and so for each request on a server.
 * @example
 * bootstrapApplication(App, { providers: [provideUnitPreferences({ system: 'us' })] })
 */
export const provideUnitPreferences = (
  source?: UnitPreferences | ConstructorParameters<typeof UnitPreferences>[0] | (() => UnitPreferences),
): Provider => ({
  provide: PREFERENCES,
  useFactory: () =>
    typeof source === 'function'
      ? source()
      : source instanceof UnitPreferences
        ? source
        : new UnitPreferences({ ...source, locale: source?.locale ?? inject(LOCALE_ID) }),
})

export const injectProvided = (): UnitPreferences | undefined =>
  inject(PREFERENCES, { optional: true }) ?? undefined

/**
 * The provided preferences, or those given, tracked by Angular.
 * @example
 * readonly preferences = injectUnitPreferences() // <select [(ngModel)]="preferences.locale">
 */
export function injectUnitPreferences(given?: UnitPreferences): UnitPreferences {
  const preferences = requirePreferences(given ?? injectProvided())
  return injectTracked(preferences, preferenceChanges(preferences))
}
