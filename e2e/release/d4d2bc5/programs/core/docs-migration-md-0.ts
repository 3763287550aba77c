import { Length } from '@unitfield/views/compat'

const length = new Length(1)
length.centimetre // → '100.000000000000'
length.foot = '2.3'
length.metre // → '0.701040000000000'
length.precision = null
length.inch // → 27.6
