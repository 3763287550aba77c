/** A letter in place of the decimal point, as printed on components. Examples: `4k7`, `R47`, `4u7F` */
const PART_MARKING = /^ *(\d*)([pnuµμmkKMGRVA])(\d+) ?([FHΩΩ]|ohms?)?$/
/** Example: `1:02:03.5` */
const HOURS_MINUTES_SECONDS = /^( *[+-]?\d+):([0-5]\d):([0-5]\d(?:[.,]\d+)?)$/
/** Examples: `1:30`, `1:30.5` */
const TWO_PART_CLOCK = /^( *[+-]?\d+):([0-5]\d)([.,]\d+)?$/

/** The stored form has a decimal point in every locale, as a marking does. */
export const partMarking = (text: string): string => text.replace(PART_MARKING, '$1.$3|$2$4')

export function clockTime(text: string, [fieldUnit, secondPart]: readonly string[]): string {
  const [, first, second, decimals = ''] = TWO_PART_CLOCK.exec(text) ?? []
  if (!first) return text.replace(HOURS_MINUTES_SECONDS, '$1 h $2 min $3 s')
  if (fieldUnit === 'hour' && !decimals) return `${first} h ${second} min`
  // In a field of minutes, 1:30 may be a minute and a half or an hour and a half: ask for the unit.
  return fieldUnit === 'second' || secondPart === 'second' ? `${first} min ${second}${decimals} s` : text
}
