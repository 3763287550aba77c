import { localeOf } from '../../text/language.js'
import { inBoxOrder, LABEL } from './side-labels.js'
import type { GroupShape } from '../group/types.js'

/**
 * The separator before a side: a sign for "by", a tab between cells, or a comma before a label. The last `х` is
 * Cyrillic.
 */
const BY = /* @__PURE__ */ new RegExp(
  String.raw`(?:[x×✕⨯*ｘ＊х]|\sby\s|\t)(?=\s?\s?(?:${LABEL}[.:=]?\s?)?[-−.,]?\p{N})|,\s(?=${LABEL}[.:=]?\s?\p{N})`,
  'iu',
)
/** The order of the sides, written after them. Example: `(H x W x D)` */
const LEGEND = /\s\(?(\p{L}(?:\s?[x×*/]\s?\p{L}){1,2}?)\)?$/iu
/** The order of the sides, written before them. Examples: `HxWxD: `, `B/H/T ` */
const LEGEND_FIRST = /^\(?(\p{L}(?:\s?[x×*/]\s?\p{L}){1,2})\)?:?\s/iu
/** Where the same sides start again in other units. Example: ` (` in `10 x 8 in (25.4 x 20.3 cm)` */
const RESTATED =
  /(?<=[^\d\s])\s?(?:[([=|/]|\bor\b)\s?(?=[\d.][^()[\]]*[x×✕⨯*ｘ＊х]\s?[\d.][^()[\]]*[)\]]?\.?$)/iu

/** The sides of a parcel, a room or a sheet. */
export const DIMENSIONS: GroupShape = {
  size: (inModel, { labels }) => inModel || labels?.length || 3,
  splits(text, context) {
    const list = text.trim()
    const [legend = '', letters] = (BY.test(list) && (LEGEND_FIRST.exec(list) ?? LEGEND.exec(list))) || []
    const sides = (list.startsWith(legend) ? list.slice(legend.length) : list.slice(0, -legend.length)).split(
      BY,
    )
    if (sides.length === 1) return []
    const labels = letters?.replace(/\s/g, '').match(/(?<=^(?:..)*)./g) ?? undefined
    // If the labels fit no order of the boxes, the split is left empty, which refuses the list.
    return [inBoxOrder(sides, labels, context) ?? { texts: [] }]
  },
  restatements(text) {
    const { 0: mark, index } = RESTATED.exec(text.trim()) ?? {}
    if (index === undefined) return
    const [first, second] = [text.trim().slice(0, index), text.trim().slice(index + mark!.length)]
    return BY.test(first) ? [first, second.replace(/[)\]]\.?$/, '')] : undefined
  },
  names(settings) {
    const { length = 'Length', width = 'Width', height = 'Height' } = localeOf(settings).sentences ?? {}
    return [length, width, height]
  },
}
