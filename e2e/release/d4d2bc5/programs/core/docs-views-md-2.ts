import { Length } from '@unitfield/views'

const radius = new Length(5, 'centimetre')
const diameter = Length.derive(
  () => radius.quantity && { ...radius.quantity, value: radius.quantity.value * 2 },
  {
    set: (next) => (radius.quantity = next && { ...next, value: next.value / 2 }),
  },
)
diameter.centimetre // → 10
diameter.inch = 4
radius.inch // → 2
