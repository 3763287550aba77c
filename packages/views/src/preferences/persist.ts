import { batch, effect } from '@preact/signals-core'
import { UnitPreferences, type PreferencesJSON } from './preferences.js'

/**
 * Loads preferences from a storage, saves each change, and follows other tabs. Missing, full or corrupt
 * storage leaves the preferences as they are. Returns a function that stops it.
 * @example
 * const stop = persistPreferences(new UnitPreferences(), { key: 'my-app.units' })
 */
export function persistPreferences(
  preferences: UnitPreferences,
  options: {
    /** `localStorage`, if left out. */
    readonly storage?: Pick<Storage, 'getItem' | 'setItem'>
    readonly key?: string
  } = {},
): () => void {
  const { key = 'unitfield.preferences' } = options
  const defaults = preferences.toJSON()
  const page = typeof window === 'undefined' ? undefined : window
  // Even reading `localStorage` throws where the browser blocks it.
  const storage = (): typeof options.storage => options.storage ?? page?.localStorage
  let lastSyncedJson = ''

  function read(): PreferencesJSON {
    try {
      const saved = JSON.parse(storage()?.getItem(key) ?? '{}') as PreferencesJSON
      return new UnitPreferences({ ...defaults, ...saved }).toJSON()
    } catch {
      return defaults
    }
  }

  function load(): void {
    const { system, locale, units } = read()
    batch(() => {
      Object.assign(preferences, { system, locale, units })
      lastSyncedJson = JSON.stringify(preferences)
    })
  }

  function save(): void {
    const json = JSON.stringify(preferences)
    try {
      if (json !== lastSyncedJson) storage()?.setItem(key, (lastSyncedJson = json))
    } catch {
      // The preferences still hold for this page.
    }
  }

  function onStorage(event: StorageEvent): void {
    if ((event.key ?? key) === key && event.storageArea === storage()) load()
  }

  load()
  const stopSaving = effect(save)
  page?.addEventListener('storage', onStorage)
  return () => {
    stopSaving()
    page?.removeEventListener('storage', onStorage)
  }
}
