import { readWithSecondLook } from '../text/second-look.js'
import type { Dimension, KindDefinition } from '../units/types.js'
import { createKind } from './create-kind.js'
import type { Kind } from './types.js'

/**
 * Makes a kind of quantity from a table of units.
 * @example
 * const Paper = defineQuantity({ id: 'paper', units: { sheet: {}, ream: { factor: 500 } } })
 * new Paper(2, 'ream').sheet // 1000
 */
export const defineQuantity = <U extends string, const D extends Dimension | undefined = undefined>(
  definition: KindDefinition<U, D>,
): Kind<U, D> => createKind({ ...definition, readWords: readWithSecondLook })
