import { convertByDensity, stapleDensity } from '@unitfield/views/recipe'

const cup = { value: 1, unit: 'cupUS' }
convertByDensity(cup, 'gram', stapleDensity('flour')) // → { value: 125, unit: 'gram' }
convertByDensity(cup, 'gram', stapleDensity('gravel')) // → cup
