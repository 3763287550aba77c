import { codeList, type CodeList } from './code-list.js'
import { UCUM_CODES } from './ucum-codes.js'

/** Rewrites equivalent spellings of a code to one form. */
const EQUIVALENTS: readonly (readonly [RegExp, string])[] = [
  // A kidney's filtration is given for a standard body surface. Example: `mL/min/{1.73_m2}`
  [/\/(?=\{1\.73[^}]*\}$)/, ''],
  // Annotations do not affect size, so drop them. Keep "gauge", which shifts a pressure by one atmosphere. Example:
  // `{beats}/min`
  [/\{(?![^}]*(?:gauge|gage))[^}]*\}/gi, ''],
  [/^$/, '1'],
  // Example: `10^9/L`
  [/^10\^/, '10*'],
  // Example: `ml`
  [/(?<=(?:^|[./(])[hdcmunpfk]?)l(?=$|[./)-])/g, 'L'],
  // Examples: `m.s-1`, `min-1`, `kg.m-3`
  [/(?:^|\.)([^./()]+)-1$/, '/$1'],
  [/\.([^./()]+)-([2-4])$/, '/$1$2'],
  [/^1\//, '/'],
  // Example: `W/m/K`
  [/^([^/]+)\/([^/()]+)\/([^/()]+)$/, '$1/($2.$3)'],
]

/** Examples: `{rev}/min`, `{rotations}/s`, but not `{beats}/min` */
const TURNS = /^circ|\{(r|rpm|revs?|rot|(revolution|rotation|turn)s?)\}/i

const listed = /* @__PURE__ */ codeList(
  UCUM_CODES,
  (code) => code && EQUIVALENTS.reduce((key, [pattern, kept]) => key.replace(pattern, kept), code),
)

/**
 * UCUM's case-sensitive codes, as FHIR and laboratories use them.
 * @example
 * ucum.codeOf(Mass, 'pound') // '[lb_av]'
 */
export const ucum: CodeList = {
  codeOf: (kind, unit) => listed.codeOf(kind, unit),
  unitOf(kind, code) {
    const unit = listed.unitOf(kind, code)
    const countsOtherThings = unit?.startsWith('revolutionPer') && code.includes('{') && !TURNS.test(code)
    return countsOtherThings ? undefined : unit
  },
}
