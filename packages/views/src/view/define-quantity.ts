import { format, type FormatOptions } from '../text/format.js'
import { parse, type ParseOptions } from '../text/parse.js'
import { purposeOf } from '../text/purpose.js'
import { converter } from '../units/convert.js'
import { extendDefinition } from '../units/extend.js'
import { INTERNALS } from '../units/kind.js'
import { finite, throwExpected } from '../units/throw-expected.js'
import { createTable } from '../units/table.js'
import type { Dimension, KindDefinition, Quantity } from '../units/types.js'
import { best, type BestOptions } from './best.js'
import type { Kind, ViewOptions } from './types.js'
import { BaseView, readAmount, writeAmount } from './view.js'
import { warnOnMisspeltUnits } from './warnings.js'

/** Bundlers replace `process.env.NODE_ENV`, and so leave the warnings out of a production build. */
declare const process: { readonly env: { readonly NODE_ENV?: string } }

/**
 * Makes a kind of quantity from a table of units.
 * @example
 * const Paper = defineQuantity({ id: 'paper', units: { sheet: {}, ream: { factor: 500 } } })
 * new Paper(2, 'ream').sheet // 1000
 */
export function defineQuantity<U extends string, const D extends Dimension | undefined = undefined>(
  definition: KindDefinition<U, D>,
): Kind<U, D> {
  const table = createTable(definition)
  const { unit } = table

  class Defined extends BaseView {}

  for (const [name, own] of table.byName) {
    // A unit may be named `set`. Its property then replaces the view's `set` method.
    if ((name in Defined.prototype && name !== 'set') || name === 'best' || name.includes('+'))
      throwExpected('an unreserved unit id', name)
    Object.defineProperty(Defined.prototype, name, {
      get(this: BaseView) {
        return readAmount(this, table, own)
      },
      set(this: BaseView, value: number | null) {
        writeAmount(this, own, value)
      },
    })
  }

  // Consoles print a class by its name.
  Object.defineProperty(Defined, 'name', {
    value: definition.id.replace(/^./, (letter) => letter.toUpperCase()),
  })
  try {
    if (process.env.NODE_ENV !== 'production') warnOnMisspeltUnits(Defined.prototype, table)
  } catch {
    // Without a bundler there is no `process`, and no warnings.
  }

  return Object.assign(Defined, {
    [INTERNALS]: table,
    definition,
    units: Object.freeze(Object.keys(definition.units)),
    everydayUnits: Object.freeze(table.everyday),
    convert: (value: number, from: string, to: string) => converter(unit(from), unit(to))(finite(value)),
    converter(from: string, to: string) {
      const convert = converter(unit(from), unit(to))
      return (value: number) => convert(finite(value))
    },
    parse: (text: string, options?: ParseOptions) => parse(table, text, options),
    format: (quantity: Quantity | null, options?: FormatOptions) => format(table, quantity, options),
    best: (quantity: Quantity, options?: BestOptions) =>
      best(table, quantity, { ...options, units: options?.units ?? purposeOf(table)?.units }),
    derive: (get: () => Quantity | null, options?: ViewOptions) => new Defined(get, options),
    extend: (units: KindDefinition['units']) => defineQuantity(extendDefinition(table, units)),
  }) as unknown as Kind<U, D>
}
