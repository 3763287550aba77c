import { Pace } from '@unitfield/views'

const pace = new Pace('5:30 /km')
pace.minutePerKilometre // → 5.5
Pace.format(pace.quantity, { unit: 'minutePerMile' }) // → '8:51 min/mi'
Pace.format(pace.quantity, { clock: false }) // → '5.5 min/km'
