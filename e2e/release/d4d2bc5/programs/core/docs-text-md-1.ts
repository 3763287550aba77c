import { Length } from '@unitfield/views'

const height = { value: 180, unit: 'centimetre' } as const
Length.format(height, { unit: 'foot+inch', precision: { decimals: 0 } }) // → '5 ft 11 in'
Length.format(height, { unit: 'foot+inch', precision: { fraction: 8 }, unitDisplay: 'marks' }) // → '5′ 10 7/8″'
Length.format(height, { unit: 'metre', locale: 'de-DE', unitDisplay: 'long' }) // → '1,8 Meter'
