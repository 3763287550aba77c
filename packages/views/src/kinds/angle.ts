import { defineQuantity } from '../view/define-quantity.js'
import type { UnitOf, View } from '../view/types.js'
import { DEGREE, REVOLUTION } from './constants.js'
import { compassPoint } from './shorthands.js'

const fromGrade = (percent: number): number => Math.atan(percent / 100)
/** A slope of 90° or more has no grade. */
const toGrade = (radians: number): number => (Math.abs(radians) < Math.PI / 2 ? Math.tan(radians) * 100 : NaN)

/**
 * Angle.
 * @example
 * new Angle(2, 'degree').revolution
 */
export const Angle = /* @__PURE__ */ defineQuantity({
  id: 'angle',
  ambiguousSpellings: [{ spellings: ['grad'], isAnyCase: true, means: 'degree', locales: ['de', 'da', 'nb', 'sv'], otherwise: 'everyday' }],
  dimension: { angle: 1 },
  shorthand: compassPoint,
  everyday: ['degree', 'arcminute', 'arcsecond', 'radian', 'revolution'],
  units: {
    degree: { symbol: '°', factor: DEGREE, minor: 'arcminute', denominators: [8, 10, 60, 100] },
    arcminute: { symbol: '′', factor: DEGREE, per: 60, minor: 'arcsecond', aliases: ['arcmin', 'min', 'minute', 'MOA'] },
    arcsecond: { symbol: '″', factor: DEGREE, per: 3600, aliases: ['arcsec', 'sec', 'second'] },
    radian: { symbol: 'rad', series: 'radian' },
    milliradian: { symbol: 'mrad', factor: 1e-3, series: 'radian' },
    revolution: { symbol: 'rev', factor: REVOLUTION, aliases: ['turn'], series: 'turn', denominators: [3, 6, 8, 16] },
    gradian: { symbol: 'gon', factor: REVOLUTION, per: 400, aliases: ['grad'], series: 'survey' },
    milNATO: { symbol: 'mil', factor: REVOLUTION, per: 6400, name: 'NATO mil', series: 'survey' },
    gradePercent: { symbol: '%', name: 'percent grade', plural: 'percent grade', aliases: ['percent', '% grade', '% slope'], toBase: fromGrade, fromBase: toGrade, series: 'slope' },
  },
})
export type Angle = View<UnitOf<typeof Angle>>
