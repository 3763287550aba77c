import { bareName } from '../staples/staple-density.js'

const VESSEL = String.raw`(?:sauce|frying |fry)?pan|skillet|dish|wok|griddle|casserole|oven|thermometer|mixer|blender|processor|bowl|sieve|mou?ld|(?:stock|large |soup |heavy )pot|(?:cake|loaf|tart|muffin|roasting|baking|springform|round|square|sandwich|pie) (?:tin|plate)|(?:baking|cookie) (?:sheet|tray)|(?:wire|cooling) rack`
/** The vessel ends the name: a `pan of brownies` and `pan juices` are food. */
const COOKWARE = new RegExp(String.raw`\b(?:${VESSEL})(?:e?s)?(?: (?:with|for|lined|greased)\b.*)?$`, 'i')
const FOOD_FOR_A_VESSEL = /\b(for|in|into|on|from|to)\b.*/i

export const isCookware = (name: string): boolean =>
  COOKWARE.test(bareName(name).replace(FOOD_FOR_A_VESSEL, '').trim())
