import { codeList, type CodeList } from './code-list.js'
import { UCUM_CODES } from './ucum-codes.js'

/** Ways to write one code, and the one that is kept. */
const EQUIVALENTS: readonly (readonly [RegExp, string])[] = [
  // An annotation has no meaning, but one that says gauge is worth an atmosphere. Example: `{beats}/min`
  [/\{(?![^}]*(?:gauge|gage))[^}]*\}/gi, ''],
  [/^$/, '1'],
  // Example: `ml`
  [/(?<=(?:^|[./(])[hdcmunk]?)l(?=$|[./)-])/g, 'L'],
  // Examples: `m.s-1`, `min-1`, `kg.m-3`
  [/(?:^|\.)([^./()]+)-1$/, '/$1'],
  [/\.([^./()]+)-([2-4])$/, '/$1$2'],
  [/^1\//, '/'],
  // Example: `W/m/K`
  [/^([^/]+)\/([^/()]+)\/([^/()]+)$/, '$1/($2.$3)'],
]

/**
 * UCUM's case-sensitive codes, as FHIR and laboratories use them.
 * @example
 * ucum.codeOf(Mass, 'pound') // '[lb_av]'
 */
export const ucum: CodeList = /* @__PURE__ */ codeList(
  UCUM_CODES,
  (code) => code && EQUIVALENTS.reduce((key, [pattern, kept]) => key.replace(pattern, kept), code),
)
