import { Temperature } from '../../kinds/temperature.js'
import { tableOf } from '../../units/kind.js'
import { fail } from '../errors.js'
import { doubtsIn, mentionsPi, type Node } from '../syntax/tree.js'
import { mathUnit } from '../units/catalogue.js'
import { basesOf, sameBases, writeUnit, type Bases, type Compound } from '../units/compound.js'
import { convertOrInvert, inverts } from '../values/quantities.js'
import { convert, rescale, type Value } from '../values/value.js'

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
  /** Hertz are not radians per second, until the writer has put in the 2π. A root such as √(k/m) is in them already. */
  readonly isInRadians: boolean
  readonly doubtAboutSlash: string | undefined
}

function isLiteral(node: Node): boolean {
  if (node.type === 'negate') return isLiteral(node.items[0]!)
  return node.type === 'chain' && `${node.operators}` === ' ' && node.items[0]!.type === 'number'
}

export const sourceOf = (node: Node): Source => ({
  isLiteral: isLiteral(node),
  isInRadians: mentionsPi(node) || (node.type === 'call' && node.name === 'sqrt'),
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

export function convertTo(value: Value, unit: Compound, source: Source): Value {
  // Either reading of the slash would convert, so the wrong one would pass unseen.
  if (source.doubtAboutSlash && inverts(value.unit, unit)) fail('syntax', source.doubtAboutSlash)
  const isAngular = sameBases(basesOf(value.unit), FREQUENCY) && sameBases(basesOf(unit), ANGULAR_SPEED)
  const converted =
    isAngular && source.isInRadians
      ? rescale(value, unit)
      : (convertDegrees(value, unit, source) ?? convertOrInvert(value, unit))
  return { ...converted, origin: 'chosen' }
}
