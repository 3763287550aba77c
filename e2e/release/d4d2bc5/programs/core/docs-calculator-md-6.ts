import { Length, Speed } from '@unitfield/views'
import { byAmount, defineUnits, evaluate, measure, total, withUnits } from '@unitfield/views/math'

const speed = new Speed(measure(100, 'metre').divide(measure(10, 'second')).toQuantity(Speed))
speed.kilometrePerHour // → 36
measure(5.17, 'foot').roundTo(measure(0.25, 'foot')).toString() // → '5.25 ft'
total([measure(1, 'foot'), null, measure(6, 'inch')])?.toString() // → '1.5 ft'
const sorted = [new Length(1, 'foot'), new Length(), new Length(3, 'inch')].sort(byAmount)
sorted.map(String) // → ['3 in', '1 ft', '']

// It is also a standard method decorator.
const area = withUnits('metre', 'metre')((width, height) => width * height)
area(measure(50, 'centimetre'), new Length(2, 'metre')) // → 1

const eggs = evaluate('3 dozen', defineUnits({ egg: null, dozen: '12 egg' }))
const count = eggs.ok && eggs.value.in('egg')
count // → 36
