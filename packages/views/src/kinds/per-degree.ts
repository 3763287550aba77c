/** From the first slash of a unit to its end. Example: `/m/°C` in `0.04 W/m/°C` */
const DIVISOR = /(?<=[a-z)] ?)\/.*/i
/** Example: the second slash of `W/m/K` */
const FURTHER_SLASH = /(?<!^)\//g
/** A degree at the end. Examples: `°C`, `degC`, `F`, `°R` */
const DEGREE = /(?:(?:°|deg(?:ree)?s?) ?)?(?:([CK℃])|[FR℉])(?=\)?$)/

/** Normalises the spellings of "per metre and degree". As a difference, 1 °C equals 1 K, and 1 °R equals 1 °F. */
export const perDegree = (text: string): string =>
  text.replace(DIVISOR, (divisor) =>
    divisor
      .replace(FURTHER_SLASH, '·')
      .replace('hr', 'h')
      .replace(DEGREE, (_, isMetric) => (isMetric ? 'K' : '°F')),
  )
