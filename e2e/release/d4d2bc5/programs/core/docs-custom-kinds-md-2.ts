import { Length } from '@unitfield/views'

const HorseHeight = Length.extend({ hand: { symbol: 'hh', factor: 4, of: 'inch' } })
HorseHeight.convert(15, 'hand', 'centimetre') // → 152.4
