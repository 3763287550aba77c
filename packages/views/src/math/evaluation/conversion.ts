import { Temperature } from '../../kinds/temperature.js'
import { tableOf } from '../../units/kind.js'
import { fail } from '../errors.js'
import { doubtsIn, mentionsPi, type Node } from '../syntax/tree.js'
import { mathUnit } from '../units/catalogue.js'
import { basesOf, sameBases, writeUnit, type Bases, type Compound } from '../units/compound.js'
import { convertOrInvert, inverts } from '../values/quantities.js'
import { convert, rescale, type Value } from '../values/value.js'
import { conversionWarning, hasTurns, PI_WITH_TURNS, RADIANS_AS_HERTZ } from './value-warnings.js'

const FREQUENCY: Bases = /* @__PURE__ */ new Map([['time', -1]])
const ANGULAR_SPEED: Bases = /* @__PURE__ */ new Map([
  ['time', -1],
  ['angle', 1],
])
const TEMPERATURE: Bases = /* @__PURE__ */ new Map([['temperature', 1]])

/** What `to` needs to know of the text before it. It is found once, however many times `to` follows. */
export interface Source {
  /** Whether it is one number and its unit. */
  readonly isLiteral: boolean
  /** Hertz are not radians per second, until the writer has put in the 2π. */
  readonly hasPi: boolean
  /** A root such as √(k/m) is in radians per second already. */
  readonly isRoot: boolean
  readonly doubtAboutSlash: string | undefined
}

function isLiteral(node: Node): boolean {
  if (node.type === 'negate') return isLiteral(node.items[0]!)
  return node.type === 'chain' && `${node.operators}` === ' ' && node.items[0]!.type === 'number'
}

/** Examples: `sqrt(k/m)`, `1/sqrt(L C)` */
function isRoot(node: Node): boolean {
  if (node.type === 'call') return node.name === 'sqrt'
  return (
    node.type === 'chain' &&
    `${node.operators}` === '/' &&
    node.items[0]!.type === 'number' &&
    isRoot(node.items[1]!)
  )
}

export const sourceOf = (node: Node): Source => ({
  isLiteral: isLiteral(node),
  hasPi: mentionsPi(node),
  isRoot: isRoot(node),
  doubtAboutSlash: doubtsIn(node).find(({ isAboutSlash }) => isAboutSlash)?.message,
})

function asDegrees(unit: Compound): Compound {
  const table = tableOf(Temperature)
  const symbol = writeUnit(unit)
  const id = symbol === 'C' ? 'celsius' : symbol === 'F' ? 'fahrenheit' : undefined
  return id ? [[mathUnit(table, table.unit(id)), 1]] : unit
}

/** In `72 F to C` the letters are degrees, as farads are no coulombs. Of `80 F - 60 F`, nothing says that it is a difference. */
function convertDegrees(value: Value, unit: Compound, source: Source): Value | undefined {
  const [from, to] = [source.isLiteral ? asDegrees(value.unit) : value.unit, asDegrees(unit)]
  const areTemperatures = [from, to].every((each) => sameBases(basesOf(each), TEMPERATURE))
  const isNeeded = !sameBases(basesOf(value.unit), basesOf(unit))
  return areTemperatures && isNeeded ? convert({ ...value, unit: from }, to) : undefined
}

export function convertTo(
  value: Value,
  unit: Compound,
  source: Source,
  warn?: (message: string | undefined) => void,
): Value {
  // Either reading of the slash would convert, so the wrong one would pass unseen.
  if (source.doubtAboutSlash && inverts(value.unit, unit)) fail('syntax', source.doubtAboutSlash)
  const isAngular = sameBases(basesOf(value.unit), FREQUENCY) && sameBases(basesOf(unit), ANGULAR_SPEED)
  if (isAngular && source.hasPi && hasTurns(unit)) warn?.(PI_WITH_TURNS)
  if (source.isRoot && !source.hasPi && writeUnit(unit).endsWith('Hz')) warn?.(RADIANS_AS_HERTZ)
  warn?.(conversionWarning(value.unit, unit))
  const converted =
    isAngular && (source.hasPi || source.isRoot)
      ? rescale(value, unit)
      : (convertDegrees(value, unit, source) ?? convertOrInvert(value, unit))
  return { ...converted, origin: 'chosen' }
}
