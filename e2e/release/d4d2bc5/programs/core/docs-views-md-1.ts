import { Length } from '@unitfield/views'

const width = new Length(1, 'metre')
width.centimetre // → 100
width.inch = 1
width.millimetre // → 25.4
width.precision = { significant: 2 }
width.toString() // → '0.025 m'
width.quantity // → { value: 1, unit: 'inch' }
