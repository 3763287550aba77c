import type { UnitPreferences } from '@unitfield/views'
import type { InjectionKey } from 'vue'

export type Provided = { readonly preferences: UnitPreferences }

export const PREFERENCES: InjectionKey<Partial<Provided>> = Symbol()
