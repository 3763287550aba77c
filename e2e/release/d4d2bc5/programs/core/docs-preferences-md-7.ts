import { inEveryUnit, Length, splitIntoParts, Time } from '@unitfield/views'

const distance = { value: 1500, unit: 'metre' } as const
Length.best(distance) // → 'kilometre'
Length.best({ value: 999.96, unit: 'metre' }, { precision: { decimals: 1 } }) // → 'kilometre'
inEveryUnit(Length, distance, { units: ['foot', 'mile'] }).map(({ text }) => text) // → ['4,921 ft', '0.9321 mi']
splitIntoParts(Time, { value: 90, unit: 'minute' }, 'hour+minute').map(({ value }) => value) // → [1, 30]
