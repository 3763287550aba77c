import { matchAt } from '../../text/number-patterns.js'
import { localePattern } from './words.js'

// Patterns which show that a number is a size or part of a name, and so must not be scaled.

/** A number with all that is joined to it. Examples: `3,2`, `93/7`, `31-40`, `9 x 13`, `1 1/2` */
export const NUMBER_RUN = /\.?\d+(?:(?:[.,/'-]| ?[x×] ?| to | (?=\d+\/))\d+)*|\p{L}+/uy

/** A percentage, a temperature, a time, a length or a multiple. Examples: `%`, ` C`, ` mins`, `-inch`, `cm`, ` 倍` */
const NO_AMOUNT_AFTER =
  /-? ?(?:[%°"倍度℃]|(?:[FC]|[cm]m|[см]м|ins?|inch(?:es)?|ft|foot|feet|(?:centi|milli)met\p{L}+|percent|spice|degrees?|graus|grados|Grad|(?:sec|min|hour|hr|day|week|month|year|time)(?:ute|ond)?s?)(?![\p{Lu}\p{Ll}])|厘米|毫米|公分|寸|センチ|分[钟鐘]|小[时時])|-\p{L}/uy
/** Examples: `type `, `No. `, `size `, `cut into `, `Ø ` */
const NAME_BEFORE =
  /(?:(?<!\p{L})(?:t[yi]p[eo]?|no\.?|nr\.?|n°|size|größe|gr\.|mark|thermostat|stufe|page|p\.|step|note|grade|into(?: about)?)|[#№Øø⌀]) ?$/iu
/** Example: the flour `00` */
const ZEROS = /^0+$/

/** Whether the number from `start` to `end` is clearly not an amount. */
export const isSizeOrName = (text: string, start: number, end: number): boolean =>
  !!matchAt(NO_AMOUNT_AFTER, text, end) ||
  NAME_BEFORE.test(text.slice(0, start)) ||
  ZEROS.test(text.slice(start, end))

export const PACKAGE = /* @__PURE__ */ localePattern(({ packages }) => packages)
export const CONTAINER_NEXT = /* @__PURE__ */ localePattern(
  ({ packages, pieces }) => ` (?:${packages}|${pieces})`,
  'y',
)
