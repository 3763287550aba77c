import type { UnitPreferences } from '@unitfield/views'
import { preferenceChanges, requirePreferences, unobserved, withPreferences } from '@unitfield/views/adapter'
import { createContext, useContext, type ReactNode } from 'react'
import { useTracked } from './stores.js'

export const Preferences = /* @__PURE__ */ createContext<UnitPreferences | undefined>(undefined)

/**
 * Gives preferences to everything inside it. On a server, make them for each request.
 * @example
 * <UnitProvider preferences={preferences}><App /></UnitProvider>
 */
export function UnitProvider(props: {
  readonly preferences: UnitPreferences
  readonly children?: ReactNode
}): ReactNode {
  return <Preferences.Provider value={unobserved(props.preferences)}>{props.children}</Preferences.Provider>
}

export const useProvided = <Props extends object>(props: Props): Props =>
  withPreferences(props, useContext(Preferences))

/**
 * The provider's preferences, or those given. The component renders when they change.
 * @example
 * const { system } = useUnitPreferences()
 */
export function useUnitPreferences(given?: UnitPreferences): UnitPreferences {
  const provided = useContext(Preferences)
  return useTracked(requirePreferences(given ?? provided), preferenceChanges)
}
