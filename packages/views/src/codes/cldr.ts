import { CLDR_CODES } from './cldr-codes.generated.js'
import { codeList, type CodeList } from './code-list.js'

/**
 * Unicode CLDR's unit identifiers. `Intl.NumberFormat` takes some of them.
 * @example
 * cldr.codeOf(Speed, 'kilometrePerHour') // 'kilometer-per-hour'
 */
export const cldr: CodeList = /* @__PURE__ */ codeList(CLDR_CODES)
