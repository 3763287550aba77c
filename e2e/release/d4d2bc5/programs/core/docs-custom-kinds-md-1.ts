import { defineQuantity } from '@unitfield/views'

const Paper = defineQuantity({
  id: 'paper',
  units: { sheet: {}, quire: { factor: 25 }, ream: { symbol: 'rm', factor: 20, of: 'quire' } },
})

new Paper('2 rm 3 quires').sheet // → 1075
