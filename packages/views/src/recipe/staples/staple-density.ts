import { Volume } from '../kinds/volume.js'
import type { Quantity } from '../units/types.js'

type Staple = readonly [
  names: string,
  grams: number,
  per: 'cupUS' | 'tablespoonUS' | 'teaspoonUS' | 'fluidOunceUS',
]

/**
 * Household weights from the USDA National Nutrient Database for Standard Reference, Release 28 (2015).
 * Each comment is the food's NDB number.
 */
const STAPLES: readonly Staple[] = [
  ['flour|all purpose flour|white flour', 125, 'cupUS'], // 20081
  ['whole wheat flour|wholemeal flour|wholewheat flour', 120, 'cupUS'], // 20080
  ['bread flour|strong flour|strong white flour|strong white bread flour', 137, 'cupUS'], // 20129
  ['cornstarch|cornflour', 128, 'cupUS'], // 20027
  ['cornmeal|yellow cornmeal', 122, 'cupUS'], // 20020
  ['oats|rolled oats|porridge oats|old fashioned oats', 81, 'cupUS'], // 08120
  ['rice|white rice|long grain rice|long grain white rice', 185, 'cupUS'], // 20044
  ['sugar|white sugar|granulated sugar|caster sugar', 4.2, 'teaspoonUS'], // 19335, granulated
  ['brown sugar|light brown sugar|dark brown sugar', 220, 'cupUS'], // 19334, packed
  ['powdered sugar|icing sugar|confectioners sugar', 120, 'cupUS'], // 19336, unsifted
  ['honey', 339, 'cupUS'], // 19296
  ['maple syrup', 20, 'tablespoonUS'], // 19353
  ['cocoa|cocoa powder', 86, 'cupUS'], // 19165
  ['raisins', 145, 'cupUS'], // 09298, not packed
  ['butter', 14.2, 'tablespoonUS'], // 01001
  ['milk|whole milk', 244, 'cupUS'], // 01077
  ['buttermilk', 245, 'cupUS'], // 01088
  ['heavy cream|whipping cream|heavy whipping cream', 238, 'cupUS'], // 01053
  ['sour cream|soured cream', 230, 'cupUS'], // 01056
  ['olive oil', 216, 'cupUS'], // 04053
  ['vegetable oil', 218, 'cupUS'], // 04044
  ['salt|table salt', 6, 'teaspoonUS'], // 02047
  ['baking powder', 4.6, 'teaspoonUS'], // 18369
  ['baking soda|bicarbonate of soda', 4.6, 'teaspoonUS'], // 18372
  ['water', 29.6, 'fluidOunceUS'], // 14411
]

/** Words that leave a staple what it is. Any other makes it something else: almond flour is not flour. */
const NEUTRAL =
  /\b(plain|organic|(un)?salted|unsweetened|unbleached|soft(ened)?|melted|cold|cool|(luke)?warm|hot|boiling|chilled|fresh|(firmly )?packed|extra virgin|pure|runny|uncooked)\b/g

/** An ingredient without its preparation: "flour" for "Flour, sifted". */
export const bareName = (name: string): string =>
  name
    .replace(/\([^()]*\)/g, '')
    .replace(/,.*/s, '')
    .replace(/\s+/g, ' ')
    .trim()

/**
 * The density of a staple by its English name, or `null` for anything else. Water is never assumed.
 * @example
 * stapleDensity('unsalted butter, softened')
 */
export function stapleDensity(name: string): Quantity<'gramPerMillilitre'> | null {
  const key = bareName(
    bareName(name).toLowerCase().replace(/['’]/g, '').replaceAll('-', ' ').replace(NEUTRAL, ''),
  )
  const [, grams, per] = STAPLES.find(([names]) => names.split('|').includes(key)) ?? []
  return grams ? { value: grams / Volume.convert(1, per!, 'millilitre'), unit: 'gramPerMillilitre' } : null
}
