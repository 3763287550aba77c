import type { BoxRules } from '../dom/bind-boxes.js'
import { isWholeAmount } from './parse.js'

export const PARTS_RULES: BoxRules = { hasAmountPerBox: false, isWhole: isWholeAmount }
