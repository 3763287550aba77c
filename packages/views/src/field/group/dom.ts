import type { BoxRules } from '../dom/bind-boxes.js'
import { readList, sizeOf } from './parse.js'
import type { GroupShape } from './types.js'

export const groupRules = (shape: GroupShape): BoxRules => ({
  hasAmountPerBox: true,
  isWhole(text, _, context, isPasted) {
    const list = readList(text, shape, sizeOf(shape, context.settings), context)
    return !!(isPasted ? list : list?.amounts)
  },
})
