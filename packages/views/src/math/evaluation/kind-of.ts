import { throwExpected } from '../../units/throw-expected.js'
import type { UnitDefinition } from '../../units/types.js'
import { defineQuantity } from '../../view/define-quantity.js'
import type { Kind } from '../../view/types.js'
import { attempt, MathError } from '../errors.js'
import { dimensionOf, sameDimension, scaleOf, systemOf, writeUnit } from '../units/compound.js'
import { offsetOf } from '../values/value.js'
import { readUnit } from './measure.js'
import { findUnit } from './unit-names.js'

/**
 * Makes a kind from unit expressions, keyed by unit id. It throws if their dimensions differ.
 * @example
 * const Stiffness = kindOf('stiffness', { si: 'N/mm', us: 'lbf/in' })
 * new Stiffness(10, 'si').us // 57.10147…
 */
export function kindOf<U extends string>(id: string, written: { readonly [Id in U]: string }): Kind<U> {
  const entries = Object.entries<string>(written)
  const units: Record<string, UnitDefinition> = {}
  let dimension
  for (const [name, text] of entries) {
    const unit = attempt(() => readUnit(text, findUnit))
    if (unit instanceof MathError) return throwExpected(`a unit for ${name} (${unit.message})`, text)
    dimension ??= dimensionOf(unit)
    if (!sameDimension(dimension, dimensionOf(unit)))
      throwExpected(`${name} to have the dimension of ${entries[0]![1]}`, text)
    const [factor, per] = scaleOf(unit).map(String)
    const symbol = writeUnit(unit)
    units[name] = {
      factor,
      per,
      offset: offsetOf(unit) || undefined,
      symbol,
      name: symbol,
      plural: symbol,
      aliases: [text],
      system: systemOf(unit),
      counterparts: Object.keys(written).filter((other) => other !== name),
    }
  }
  const exponents = Object.fromEntries(dimension ?? throwExpected('at least one unit', written))
  return defineQuantity({ id, dimension: exponents, units: units as Record<U, UnitDefinition> })
}
