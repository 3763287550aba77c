// Compiled, never run. Each `@ts-expect-error` fails the check if its line compiles.
import { defineCodec } from '../../src/codes/index.js'
import { expectTypeOf } from 'vitest'
import {
  createField,
  defineQuantity,
  Length,
  Mass,
  preferredUnit,
  Speed,
  Volume,
  type Kind,
  type Quantity,
  type QuantityView,
  type UnitOf,
} from '../../src/index.js'
import { evaluate, formula, kindOf, measure, withUnits } from '../../src/math/index.js'

const width: Length = new Length(1, 'metre')
expectTypeOf(width.inch).toEqualTypeOf<number | null>()
expectTypeOf(width.millimeter).toEqualTypeOf<number | null>()
expectTypeOf(width.quantity).toEqualTypeOf<Quantity<UnitOf<typeof Length>> | null>()
width.unit = 'foot+inch'
width.unit = 'best'
width.unit = Length.best({ value: 1, unit: 'meter' }, { units: ['foot+inch', 'mile'] })
expectTypeOf(Length.best({ value: 1, unit: 'metre' })).toEqualTypeOf<UnitOf<typeof Length>>()
Volume.convert(1, 'liter', 'cubicMeter')

// What was loaded from JSON is checked at run time instead.
declare const stored: Quantity
Length.format(stored)
new Length(stored, { unit: 'foot' })
createField({ kind: Length, value: stored })

// Code can be written for any kind.
const kinds: Kind[] = [Length, Mass, Volume]
const views: QuantityView[] = [width, ...kinds.map((kind) => new kind(1, kind.units[0]!, { unit: 'best' }))]
createField({ view: views[0]! })

const Horse = Length.extend({ hand: { factor: 4, of: 'inch' } })
expectTypeOf(new Horse().hand).toEqualTypeOf<number | null>()
const Paper = defineQuantity({ id: 'paper', units: { sheet: {}, ream: { factor: 500 } }, everyday: ['ream'] })
expectTypeOf(new Paper().sheet).toEqualTypeOf<number | null>()

createField({ kind: Length, onChange: (value) => expectTypeOf(value).toEqualTypeOf<Length['quantity']>() })
createField({
  kind: Length,
  modelUnit: 'metre',
  value: 1,
  onChange: (value) => expectTypeOf(value).toEqualTypeOf<number | null>(),
})

// @ts-expect-error a wrong unit id
Length.convert(1, 'foot', 'inches')
// @ts-expect-error another kind's unit
new Length(1, 'kilogram')
// @ts-expect-error another kind's unit
new Length({ unit: 'kilogram' })
// @ts-expect-error another kind's property
void width.kilogram
// @ts-expect-error another kind's unit
width.unit = 'foot+pound'
// @ts-expect-error another kind's quantity
width.quantity = new Mass().quantity
// @ts-expect-error another kind's quantity
Length.format({ value: 1, unit: 'kilogram' })
// @ts-expect-error another kind's quantity
new Length({ value: 1, unit: 'kilogram' })
// @ts-expect-error another kind's quantity
preferredUnit(Length, { value: 1, unit: 'kilogram' })
// @ts-expect-error another kind's view
export const wrong: Length = new Mass()
// @ts-expect-error the original is not extended
void width.hand
// @ts-expect-error another kind's unit
createField({ kind: Length, unit: 'kilogram' })
// @ts-expect-error another kind's quantity
createField({ kind: Length, value: { value: 1, unit: 'gram' } })
// @ts-expect-error a bare number needs a modelUnit
createField({ kind: Length, value: 1 })

const [length, time] = [measure(100, 'metre'), measure(8, 'second')]
new Speed().quantity = length.divide(time).toQuantity(Speed)
length
  .add(measure(width))
  .add(length.power(3).divide(length.multiply(length)))
  .add(length.power(2).root(2))
length.multiply(time.power(-1)).toQuantity(Speed)
expectTypeOf(formula(Speed, 'd / t', { d: width, t: time }).knot).toEqualTypeOf<number | null>()
// Text has a dimension only at run time.
const result = evaluate('1 m')
if (result.ok) length.add(result.value).add(measure(1, 'mm'))

// @ts-expect-error length + time
length.add(time)
// @ts-expect-error length × time is no speed
length.multiply(time).toQuantity(Speed)
// @ts-expect-error an area and a length
length.power(2).compare(length)

const Stiffness = kindOf('stiffness', { si: 'N/mm', us: 'lbf/in' })
expectTypeOf(new Stiffness(1, 'si').us).toEqualTypeOf<number | null>()
// @ts-expect-error no such key
new Stiffness(1, 'uk')

export class Wall {
  @withUnits('metre', 'metre')
  area(across: number, up: number): number {
    return across * up
  }
}
expectTypeOf(withUnits('metre')((metres) => `${metres}`)(width)).toBeString()

{
  const limit: Quantity = { value: 2, unit: 'metre' }
  const field = createField({ kind: Length, max: limit, min: '1 m' })
  Length.format(field.state.amount, { unit: field.state.unit })
  // @ts-expect-error A gram is no length.
  field.selectUnit('gram')
  // @ts-expect-error Nor is it in a limit.
  createField({ kind: Length, max: { value: 1, unit: 'gram' } })
  new Length().set(limit)
  // @ts-expect-error Nor in a view.
  new Length().set(1, 'gram')

  const weight = defineCodec(Mass, { kilogram: 'KG', pound: 'LB' }, { value: 'weight', unit: 'uom' })
  const row: { weight: number; uom: 'KG' | 'LB' } = weight.write({ value: 2, unit: 'stone' })
  Mass.format(weight.read(row))
  // @ts-expect-error The keys are the codec's own.
  weight.read({ value: 1, unit: 'KG' })
  // @ts-expect-error A metre is no mass.
  defineCodec(Mass, { metre: 'M' })
}
