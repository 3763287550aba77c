import { evaluate } from '@unitfield/views/math'

const trip = evaluate('speed * 2 h', { speed: '80 mi/h' })
const kilometres = trip.ok && trip.value.in('km')
kilometres // → 257.49504

const sum = evaluate('1 m + 1 s')
const message = !sum.ok && sum.error.message
message // → 'Cannot add a length and a time.'
