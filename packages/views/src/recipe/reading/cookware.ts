import type { Locale } from '../../text/locale.js'
import { COUNT } from '../measures.js'
import { bareName } from '../staples/staple-density.js'
import type { Ingredient } from './parse-ingredient.js'
import { localePattern } from './words.js'

const VESSEL = String.raw`(?:sauce|frying |fry)?pan|skillet|dish|wok|griddle|casserole|oven|thermometer|mixer|blender|processor|bowl|sieve|mou?ld|(?:stock|large |soup |heavy )pot|(?:cake|loaf|tart|muffin|roasting|baking|springform|round|square|sandwich|pie) (?:tin|plate)|(?:baking|cookie) (?:sheet|tray)|(?:wire|cooling) rack`
/** Cookware only if the vessel ends the name: `pan of brownies` and `pan juices` are food. */
const COOKWARE = new RegExp(String.raw`\b(?:${VESSEL})(?:e?s)?(?: (?:with|for|lined|greased)\b.*)?$`, 'i')
/** A phrase that names a vessel after a food. Example: `for the pan` in `butter for the pan` */
const FOOD_FOR_A_VESSEL = /\b(for|in|into|on|from|to)\b.*/i
const IN_OWN_LANGUAGE = /* @__PURE__ */ localePattern(({ cookware }) => `^${cookware}`)

export const isCookware = ({ name, amount }: Ingredient, locale: Locale): boolean =>
  (amount?.unit === COUNT && IN_OWN_LANGUAGE(locale).test(name)) ||
  COOKWARE.test(bareName(name).replace(FOOD_FOR_A_VESSEL, '').trim())
