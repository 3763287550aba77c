import type { UnitPreferences } from '@unitfield/views'
import {
  preferenceChanges,
  requirePreferences,
  snapshotOf,
  unobserved,
  withPreferences,
} from '@unitfield/views/internal'
import { createContext, useContext, useMemo, type ReactNode } from 'react'
import { useIsHydrating } from './elements.js'
import { useTracked } from './stores.js'

export const Preferences = /* @__PURE__ */ createContext<UnitPreferences | undefined>(undefined)

/** The preferences as the server rendered them. A lazy part of the page hydrates later, when they may have changed. */
const FirstPreferences = /* @__PURE__ */ createContext<UnitPreferences | undefined>(undefined)

/**
 * Gives preferences to everything inside it. On a server, make them for each request.
 * @example
 * <UnitProvider preferences={preferences}><App /></UnitProvider>
 */
export function UnitProvider(props: {
  readonly preferences: UnitPreferences
  readonly children?: ReactNode
}): ReactNode {
  const preferences = unobserved(props.preferences)
  const first = useMemo(
    () => (typeof document === 'undefined' ? preferences : snapshotOf(preferences)),
    [preferences],
  )
  return (
    <Preferences.Provider value={preferences}>
      <FirstPreferences.Provider value={first}>{props.children}</FirstPreferences.Provider>
    </Preferences.Provider>
  )
}

export function useProvided<Props extends object>(props: Props): Props {
  const current = useContext(Preferences)
  const first = useContext(FirstPreferences)
  return withPreferences(props, useIsHydrating() ? first : current)
}

/**
 * The provider's preferences, or those given. The component renders when they change.
 * @example
 * const { system } = useUnitPreferences()
 */
export function useUnitPreferences(given?: UnitPreferences): UnitPreferences {
  const provided = useContext(Preferences)
  return useTracked(requirePreferences(given ?? provided), preferenceChanges)
}
