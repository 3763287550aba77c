import { kitchenAmount, ovenSetting } from '@unitfield/views/recipe'

kitchenAmount({ value: 48, unit: 'teaspoonUS' }).text // → '1 cup'
kitchenAmount({ value: 0.0625, unit: 'teaspoonUS' }).text // → '1/16 tsp'
kitchenAmount({ value: 1, unit: 'cupUS' }, { system: 'metric' }).text // → '240 mL'
ovenSetting({ value: 180, unit: 'celsius' }) // → { celsius: 180, fahrenheit: 350, gasMark: 4 }
