import { codeList, type CodeList } from './code-list.js'
import { UNECE_CODES } from './unece-codes.js'

/**
 * The codes of UN/CEFACT Recommendation 20, as shops, invoices and schema.org use them.
 * @example
 * unece.unitOf(Mass, 'KGM') // 'kilogram'
 */
export const unece: CodeList = /* @__PURE__ */ codeList(UNECE_CODES)
