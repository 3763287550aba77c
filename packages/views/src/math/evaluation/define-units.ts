import { throwExpected } from '../../units/throw-expected.js'
import { attempt, MathError } from '../errors.js'
import { parseExpression } from '../syntax/parser.js'
import { rejectAbsoluteTemperature } from '../values/arithmetic.js'
import { requireScalar } from '../values/value.js'
import { evaluateNode, unitOnlyValue } from './interpreter.js'
import { createContext, Definition, vocabularyOf, type Scope } from './scope.js'
import { baseUnit, unitFrom } from './unit-names.js'

/**
 * A scope of new units, each defined by an expression, or by `null` for a base dimension of its own.
 * @example
 * const units = defineUnits({ egg: null, dozen: '12 egg' })
 * evaluate('3 dozen to egg', units)
 */
export function defineUnits(definitions: Readonly<Record<string, string | null>>): Scope {
  let scope: Scope = {}
  for (const [name, text] of Object.entries(definitions)) {
    const size =
      text === null
        ? undefined
        : attempt(() =>
            requireScalar(
              rejectAbsoluteTemperature(
                evaluateNode(parseExpression(text, vocabularyOf(scope)), createContext(scope)),
              ),
            ),
          )
    if (size instanceof MathError) throwExpected(`a definition of ${name} (${size.message})`, text)
    if (size && size.amount <= 0) throwExpected(`${name} to be above zero`, text)
    const unit = size ? unitFrom(name, size) : baseUnit(name, `own ${name}`)
    scope = { ...scope, [name]: new Definition(unit, () => unitOnlyValue(unit)) }
  }
  return scope
}
