import { localeOf } from '../../text/language.js'
import type { Shape } from './types.js'

/** A sign for "by" with a number after it, or the tab between two cells. The last letter is Cyrillic. */
const BY = /(?:[x×✕⨯*ｘ＊х]|\sby\s|\t)(?=\s*[-−.,]?\p{N})/iu

/** The sides of a parcel, a room or a sheet. */
export const DIMENSIONS: Shape = {
  size: (inModel, { labels }) => inModel || labels?.length || 3,
  cuts: (text) => (BY.test(text.trim()) ? [text.trim().split(BY)] : []),
  names(settings) {
    const { length = 'Length', width = 'Width', height = 'Height' } = localeOf(settings).sentences ?? {}
    return [length, width, height]
  },
}
