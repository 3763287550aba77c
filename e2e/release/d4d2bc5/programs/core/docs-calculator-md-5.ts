import { Area, Length } from '@unitfield/views'
import { formula, Sheet } from '@unitfield/views/math'

const side = new Length(2, 'metre')
const area = formula(Area, 'side^2', { side })
side.metre = 3
area.squareMetre // → 9

const sheet = new Sheet(['f(x) = 4 x', 'perimeter = f(side) to cm'], { side })
const perimeter = sheet.get('perimeter')
const text = perimeter?.ok && perimeter.value.toString()
text // → '1200 cm'
