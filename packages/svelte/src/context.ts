import type { UnitPreferences } from '@unitfield/views'
import {
  followPreferences,
  preferenceChanges,
  requirePreferences,
  withPreferences,
} from '@unitfield/views/internal'
import { getContext, setContext } from 'svelte'
import { track } from './stores.js'

const PREFERENCES = Symbol()

type Provider = () => UnitPreferences | undefined

export const setProvider = (provider: Provider): Provider => setContext(PREFERENCES, provider)

export function getProvider(): Provider | undefined {
  try {
    return getContext<Provider | undefined>(PREFERENCES)
  } catch {
    // In a module there is no context, and Svelte has no way to ask first.
    return undefined
  }
}

/** Returns a function that adds the provider's preferences to props. */
export function useProvided(): <Props extends object>(props: Props) => Props {
  const provider = getProvider()
  return (props) => withPreferences(props, provider?.())
}

/**
 * The provider's preferences, or those given, tracked by Svelte.
 * @example
 * const preferences = useUnitPreferences() // <select bind:value={preferences.locale}>
 */
export function useUnitPreferences(given?: UnitPreferences): UnitPreferences {
  const provider = getProvider()
  const current = (): UnitPreferences => requirePreferences(given ?? provider?.())
  let followed = { preferences: current(), changes: track(preferenceChanges(current())) }
  return followPreferences(current, () => {
    if (followed.preferences !== current())
      followed = { preferences: current(), changes: track(preferenceChanges(current())) }
    followed.changes.get()
  })
}
