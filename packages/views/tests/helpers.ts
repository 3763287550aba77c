import { expect } from 'vitest'
import * as catalogue from '../src/kinds/index.js'
import * as trades from '../src/trades/index.js'

export const KINDS = Object.entries(catalogue)
export const TRADE_KINDS = Object.entries(trades).filter(([, kind]) => 'definition' in kind)

export const seeded = (numRuns = 300) => ({ seed: Number(process.env.UNITFIELD_SEED ?? 20261219), numRuns })

export const LOCALES = (
  'en-US en-GB en-IN en-AU en-CA en-ZA de-DE de-CH de-AT fr-FR fr-CH fr-CA es-ES es-MX pt-BR it-IT nl-NL sv-SE pl-PL ' +
  'ru-RU uk-UA tr-TR fi-FI ar-EG fa-IR he-IL hi-IN bn-BD mr-IN my-MM ja-JP zh-CN ko-KR th-TH sw-KE ff-Adlm zh-u-nu-hanidec'
).split(' ')

export const q = (value, unit) => ({ value, unit })

/** One for each language that has a pack. */
export const PACK_LOCALES = (
  'ar-EG cs-CZ da-DK de-DE el-GR es-ES fi-FI fr-FR he-IL hi-IN id-ID it-IT ja-JP ko-KR nb-NO nl-NL pl-PL pt-BR ru-RU ' +
  'sv-SE th-TH tr-TR uk-UA vi-VN zh-CN'
).split(' ')

/** Holds a result to a case: its `amount` in whatever unit, or a refusal where the case allows or demands one. */
export function expectCase(kind, result, { amount, refuse, mayRefuse }) {
  if (refuse || (mayRefuse && !result.ok)) return expect(result.ok).toBe(false)
  expect(result.error).toBeUndefined()
  expect(kind.convert(result.quantity.value, result.quantity.unit, amount.unit)).toBeCloseTo(amount.value, 10)
}

export const PACKS = Object.values(import.meta.glob('../src/languages/packs/*.ts', { eager: true })).flatMap(
  Object.values,
)
