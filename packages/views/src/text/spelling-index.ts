import type { Unit } from '../units/table.js'
import { caselessKey, keyOf } from './spelling.js'

/**
 * Where a spelling comes from, most trusted first. `pack` is a language pack's own words. `local name` and
 * `abbreviation` come from CLDR.
 */
export const SOURCES = ['application', 'pack', 'symbol', 'local name', 'alias', 'abbreviation'] as const

export type Source = (typeof SOURCES)[number]

export interface Candidate {
  readonly unit: Unit
  readonly source: Source
  /** What had to be changed to make the text match. */
  readonly derivedBy?: 'case' | 'accents'
  /** Whether a last `s` had to be dropped. */
  readonly isPlural?: boolean
  /** Whether this is the word's default meaning in the locale. It applies when the field's units do not decide. */
  readonly isUsual?: boolean
}

export type Index = Map<string, Candidate[]>

export function addUnderKey(index: Index, key: string, candidate: Candidate): void {
  index.set(key, [...(index.get(key) ?? []), candidate])
}

export function addSpelling(index: Index, spelling: string, candidate: Candidate): void {
  const key = keyOf(spelling)
  addUnderKey(index, key, candidate)
  addUnderKey(index, caselessKey(key), { ...candidate, derivedBy: 'case' })
}

export const lookUp = (index: Index, key: string): Candidate[] =>
  [key, caselessKey(key)].flatMap((each) => index.get(each) ?? [])
