import type { UnitPreferences } from '@unitfield/views'
import {
  followPreferences,
  preferenceChanges,
  requirePreferences,
  withPreferences,
} from '@unitfield/views/internal'
import { hasInjectionContext, inject, provide, type App } from 'vue'
import { component, type Instance } from './component.js'
import { PREFERENCES, type Provided as Props } from './preferences-key.js'
import { useStore } from './stores.js'

/**
 * Gives preferences to everything inside it. On a server, make them for each request.
 * @example
 * <UnitProvider :preferences="preferences"><App /></UnitProvider>
 */
export const UnitProvider: new (props: Props) => Instance<Props> = /* @__PURE__ */ component<Props>(
  { name: 'UnitProvider', props: ['preferences'] },
  (props, { slots }) => {
    provide(PREFERENCES, props)
    return () => slots.default?.()
  },
)

/**
 * Gives preferences to a whole application, as a plugin. On a server, make them for each request.
 * @example
 * app.use(provideUnitPreferences, new UnitPreferences({ system: 'us' }))
 */
export function provideUnitPreferences(app: App, preferences: UnitPreferences): void {
  app.provide(PREFERENCES, { preferences: requirePreferences(preferences) })
}

/** It may be called outside a component. */
export const useProvider = (): Partial<Props> => (hasInjectionContext() ? inject(PREFERENCES, {}) : {})

/** Returns a function that adds the provider's preferences to props. */
export function useProvided(): <T extends object>(props: T) => T {
  const provider = useProvider()
  return (props) => withPreferences(props, provider.preferences)
}

/**
 * The provider's preferences, or those given, tracked by Vue.
 * @example
 * const preferences = useUnitPreferences() // <select v-model="preferences.locale">
 */
export function useUnitPreferences(given?: UnitPreferences): UnitPreferences {
  const provider = useProvider()
  const current = (): UnitPreferences => requirePreferences(given ?? provider.preferences)
  return followPreferences(
    current,
    useStore(() => preferenceChanges(current())),
  )
}
