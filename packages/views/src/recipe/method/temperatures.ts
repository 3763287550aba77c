import { format } from '../../text/format.js'
import type { Locale } from '../../text/locale.js'
import { matchAt } from '../../text/number-patterns.js'
import { converter } from '../../units/convert.js'
import { ovenSetting } from '../oven.js'
import type { DisplaySettings } from '../scaling/write-amount.js'
import { temperatures } from '../tables.js'
import { after, before } from './sentence.js'
import type { Finding } from './types.js'

type Scale = 'celsius' | 'fahrenheit'

const NUMBER = String.raw`-?\d{1,3}(?:[.,]\d)?(?!\d)`
/** Examples: `°`, ` degrees`, ` Grad`, and the `*` of `350*F` */
const DEGREES = String.raw`[- ]?(?:[°*"o](?= ?[CF]\b)|°|deg(?:rees?|r[ée]s|\.)?(?!\p{L})|grad(?:os|i|er|en)?(?!\p{L})|graus)`
/** Examples: `F`, ` (C)`, ` celsius`, `℃` */
const SCALE = String.raw` ?(?:\(([CF])\)|([CFС]|celsius|centigrade|fahrenheit)(?!\p{L})|([℃℉]))`
/**
 * One or two numbers, a word or a sign for degrees, and a scale. Examples: `350°F`, `75°-78°F`, `400 degrees (F)`,
 * `180C`
 */
const TEMPERATURE = String.raw`(${NUMBER})(?:(?:${DEGREES})?( ?- ?| to | and | or )(${NUMBER}))?(${DEGREES})?(?:${SCALE})?`
const TEMPERATURE_HERE = /* @__PURE__ */ new RegExp(TEMPERATURE, 'iuy')
const EVERY_TEMPERATURE = /* @__PURE__ */ new RegExp(TEMPERATURE, 'giu')

/** The last of these words before a temperature decides whether it is an oven setting or a measured temperature. */
const CONTEXT =
  /\b(?:((?<!dutch )oven|bak(?:e|ing)|roast|pre-?heat|broil|air[- ]?fr|grill|\w*ofen|four|forno|horno|ugn|ovn)|internal|thermometer|reach|regist|reads?\b|hits?\b|cent(?:er|re)\b|thickest|oil\b|fry|syrup|sugar|caramel|candy|water|milk|sous|until|cool)/gi
/** A word for an oven soon after a temperature. Example: ` fan` in `160°C fan` */
const OVEN_NEXT = /^[^,]{0,12}\b(?:oven|fan|gas|convection)/i
/** A dial's number with no word for degrees. Example: `oven to ` in `oven to 350.` */
const OVEN_SET =
  /\b(?:oven(?: temp\w*)? (?:to|at)|(?:bake|roast) at|preheat to|(?:reduce|lower|raise|increase)(?: the)?(?: heat| temp\w*)? to) $/i
/** A verb that makes degrees an angle. Example: `rotate the pan 180 degrees`, but not `turn the oven down` */
const TURNING = /\b(?:turn|rotat|angle|flip|fold)\w*\b(?!.*\b(?:oven|heat|temp|down|up)\w*)/i
const CHANGE_BEFORE = /\b(?:by|um) (?:about |around |another )?$/i
/** A verb for a change of temperature. Example: `reduce the heat`, but not `reduce the heat from` */
const CHANGING = /\b(?:lower|reduc|rais|increas|drop|turn)\w*(?!.*\bfrom\b)/i
const CHANGE_AFTER =
  /^ (?:higher|lower|hotter|cooler|warmer|colder|above|below|less|more)\b(?! zero| freezing)/i
/** The least number that is a temperature without a degree sign. In `2 C flour`, the C means cups. */
const LEAST_WITHOUT_SIGN = 18
/** No kitchen's oven is this hot in Celsius. */
const SURELY_FAHRENHEIT = 290
/** Below this many °C, a temperature is more likely the food's than the oven's, so single degrees matter. */
const LEAST_ON_DIAL = 90
/** The largest gap between two statements of one temperature. It allows for a fan oven's lower setting. */
const SAME_HEAT = 35

const numberOf = (written: string): number => Number(written.replace(',', '.'))

function scaleIn([, first = '', , , degrees, ...scales]: readonly (string | undefined)[]): Scale | undefined {
  const letter = scales.find(Boolean)?.[0]
  const isPlain = !degrees && !scales[2] && scales[1]?.length === 1
  if (
    !letter ||
    (isPlain && (Math.abs(numberOf(first)) < LEAST_WITHOUT_SIGN || (letter === 'c' && numberOf(first) < 100)))
  )
    return
  return /[f℉]/i.test(letter) ? 'fahrenheit' : 'celsius'
}

const convert = (value: number, from: Scale, to: Scale): number =>
  converter(temperatures.unit(from), temperatures.unit(to))(value)

/** Whether the sentence gives the same heat in the other scale too. */
function isGivenInBoth(sentence: string, value: number, scale: Scale, isChange: boolean): boolean {
  return [...sentence.matchAll(EVERY_TEMPERATURE)].some((found) => {
    const other = scaleIn(found)
    if (!other || other === scale) return false
    return (
      isChange ||
      Math.abs(convert(numberOf(found[1]!), other, 'celsius') - convert(value, scale, 'celsius')) <= SAME_HEAT
    )
  })
}

function isOven(lead: string, rest: string, value: number, scale: Scale): boolean {
  if (convert(value, scale, 'celsius') < LEAST_ON_DIAL) return false
  const last = [...lead.matchAll(CONTEXT)].at(-1)
  if (OVEN_NEXT.test(rest)) return true
  if (last) return !!last[1]
  // Example: `Lower the heat to 325°F`
  return scale === 'fahrenheit' ? value >= 275 && value % 25 === 0 : value >= 140 && value % 5 === 0
}

const scaleOfBareDegrees = (value: number, { region }: Locale): Scale | undefined =>
  value >= SURELY_FAHRENHEIT ? 'fahrenheit' : region !== 'US' && region !== 'CA' ? 'celsius' : undefined

/** A temperature converts, and never scales. */
export function temperatureAt(
  text: string,
  start: number,
  { system, locale }: DisplaySettings,
): Finding | undefined {
  const found = matchAt(TEMPERATURE_HERE, text, start)
  if (!found) return
  const [written, first = '', joiner, second, degrees] = found
  const [lead, value] = [before(text, start), numberOf(first)]
  const stated = scaleIn(found)
  // In `lower the oven 25 degrees to 350°F`, the first number is a change and the second is a setting.
  const isChangeToSetting =
    joiner === ' to ' && numberOf(second!) > Math.max(100, 2 * value) && CHANGING.test(lead)
  const isBareDial =
    !joiner &&
    value >= 100 &&
    OVEN_SET.test(lead) &&
    /^(?:[.,;]| (?:and|for|with|until)\b|$)/.test(text.slice(start + first.length, start + first.length + 8))
  if (!stated && !degrees && !isBareDial) return
  const end = start + (stated || degrees ? written.length : first.length)
  const rest = after(text, end)
  const isChange = isChangeToSetting || CHANGE_BEFORE.test(lead) || CHANGE_AFTER.test(rest)
  if (!stated && value % 45 === 0 && TURNING.test(lead) && !isChange && !OVEN_NEXT.test(rest))
    return { type: 'text', end }

  const wanted: Scale = system === 'us' ? 'fahrenheit' : 'celsius'
  const scale = stated ?? (isChange ? undefined : scaleOfBareDegrees(value, locale))
  if (!system || scale === wanted) return { type: 'temperature', end }
  if (
    isGivenInBoth(
      lead + written + rest,
      value,
      scale ?? (wanted === 'celsius' ? 'fahrenheit' : 'celsius'),
      isChange,
    )
  )
    return { type: 'temperature', end }
  if (!scale) return { type: 'asWritten', end }

  const [low, high] = [first, second].map((each, index) => {
    if (each === undefined) return
    const degreesOf = numberOf(each)
    if (isChangeToSetting ? index === 0 : isChange)
      return Math.round(convert(degreesOf, scale, wanted) - convert(0, scale, wanted))
    return isOven(lead, rest, isChangeToSetting ? degreesOf : value, scale)
      ? ovenSetting({ value: degreesOf, unit: scale })[wanted]
      : Math.round(convert(degreesOf, scale, wanted))
  })
  const write = (shown: number): string =>
    format(temperatures, { value: shown, unit: wanted }, { locale: locale.tags[0] })
  const last = write(high ?? low!)
  if (isChangeToSetting) return { type: 'temperature', end, text: `${write(low!)} to ${last}` }
  return {
    type: 'temperature',
    end,
    text: high === undefined || high === low ? last : `${low}${joiner!.includes('-') ? '–' : joiner}${last}`,
  }
}
