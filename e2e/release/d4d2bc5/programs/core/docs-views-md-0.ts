import { Length, Temperature } from '@unitfield/views'

Length.convert(1, 'foot', 'inch') // → 12
Temperature.convert(37, 'celsius', 'fahrenheit') // → 98.6
const toMetres = Length.converter('foot', 'metre')
toMetres(10) // → 3.048
