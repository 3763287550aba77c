/** A letter in place of the decimal point, as printed on components. Examples: `4k7`, `R47`, `4u7F` */
const PART_MARKING = /^ *(\d*)([pnuµμmkKMGRrVvA])(\d+) ?([FHΩΩ]|ohms?)?$/
/** Example: `1:02:03.5` */
const HOURS_MINUTES_SECONDS = /^( *[+-]?\d+):([0-5]\d):([0-5]\d(?:[.,]\d+)?)(?: ?(?:h|hrs?))?$/
/** Examples: `1:30`, `:30`, `1:30.5`, `1:30 h` */
const TWO_PART_CLOCK = /^( *[+-]?)(\d*):([0-5]\d)([.,]\d+)?(?: ?(?:(h|hrs?|hours?|std)|(m|mins?|minutes?))\.?)?$/i
/** The length of a pregnancy in weeks and days. Example: `36+4` */
const WEEKS_PLUS_DAYS = /^ *(\d+) ?\+ ?([0-6])$/
/** Example: the `m` of `2y 6m` */
const MONTHS_AFTER_YEARS = /(?<=\d ?y[a-z]*,? ?\d+ ?)m\b/i
/** Examples: the `DC` of `12 VDC`, and of `DC 12V` */
const KIND_OF_CURRENT = /(?<=v|volts?) ?(?:[ad]c|~)$|^[ad]c ?(?=\d)/i
/** A compass point on either side. A small `s` is a second. Examples: `0°45'W`, `S 34` */
const COMPASS_POINT = /^ *([NSEWnew]) ?(\d.*)$|^ *(\d.*[^\p{L}\p{M}]|\d)([NSEWnew])$/u
/** Example: `37°5` */
const DEGREE_FOR_MARK = /^( *-?\d+)°(\d{1,2})( ?[CF])?$/

/** The engine speed at which a figure is reached. Examples: `@ 4,000 rpm`, ` at 1500-2500 rpm` */
const AT_ENGINE_SPEED = /(?<=\p{L}[.)]?) ?(?:@ ?\d[-\d,.~ ]{0,20}(?:rpm|r\/min)?| at \d[-\d,.~ ]{0,20}rpm)$/iu

export const withoutEngineSpeed = (text: string): string => text.replace(AT_ENGINE_SPEED, '')

/** Rewrites `4k7` in the `value|unit` form, whose decimal point is the same in every locale. */
export const partMarking = (text: string): string => text.replace(PART_MARKING, '$1.$3|$2$4')

export const supplyVoltage = (text: string): string => partMarking(text.replace(KIND_OF_CURRENT, ''))

export const leadingPercent = (text: string): string => text.replace(/^( *[+-]?)([%‰]) ?(.+)/, '$1$3$2')

export const degreeAsMark = (text: string): string => text.replace(DEGREE_FOR_MARK, '$1.$2°$3')

/** South and west are negative. */
export function compassPoint(text: string): string {
  const [, before, angleAfter, angleBefore, after] = COMPASS_POINT.exec(text) ?? []
  const point = before ?? after
  return point ? (/[sw]/i.test(point) ? '-' : '') + (angleAfter ?? angleBefore) : text
}

/** Rewrites clock text such as `1:30` with units. It uses `sec`, because `s` can mean hours in Turkish. */
export function clockTime(text: string, [fieldUnit, secondPart]: readonly string[]): string {
  if (fieldUnit === 'week' && WEEKS_PLUS_DAYS.test(text)) return text.replace(WEEKS_PLUS_DAYS, '$1 weeks $2 days')
  const [, sign, first, second, decimals = '', saysHours, saysMinutes] = TWO_PART_CLOCK.exec(text) ?? []
  if (!second) return text.replace(HOURS_MINUTES_SECONDS, '$1 h $2 min $3 sec').replace(MONTHS_AFTER_YEARS, 'mo')
  // `:30 minutes` and `00:30 min` are half an hour to whoever writes them.
  if (saysMinutes && (first === '' || first === '00')) return text
  const start = sign + (first || '0')
  if (!saysMinutes && !decimals && (saysHours || fieldUnit === 'hour')) return `${start} h ${second} min`
  // In a field of minutes, 1:30 may be a minute and a half or an hour and a half: ask for the unit.
  const isInMinutes = !saysHours && (saysMinutes || fieldUnit === 'second' || secondPart === 'second')
  return isInMinutes ? `${start} min ${second}${decimals} sec` : text
}
