import type { Unit } from '../units/table.js'
import { anyCase, keyOf } from './spelling.js'

/** Where a spelling comes from, the surest first. A `pack`'s are what speakers type, and the local ones are CLDR's. */
export const SOURCES = ['application', 'pack', 'symbol', 'local name', 'alias', 'abbreviation'] as const

export type Source = (typeof SOURCES)[number]

export interface Candidate {
  readonly unit: Unit
  readonly source: Source
  /** What had to be changed to make the text match. */
  readonly derivedBy?: 'case' | 'accents'
  /** Whether a last `s` had to be dropped. */
  readonly isPlural?: boolean
  /** What the word means in this locale, where the field does not say. */
  readonly isUsual?: boolean
}

export type Index = Map<string, Candidate[]>

export function enterUnder(index: Index, key: string, candidate: Candidate): void {
  index.set(key, [...(index.get(key) ?? []), candidate])
}

export function enter(index: Index, spelling: string, candidate: Candidate): void {
  const key = keyOf(spelling)
  enterUnder(index, key, candidate)
  enterUnder(index, anyCase(key), { ...candidate, derivedBy: 'case' })
}

export const lookUp = (index: Index, key: string): Candidate[] =>
  [key, anyCase(key)].flatMap((each) => index.get(each) ?? [])
