import { QuantityInput } from '@unitfield/react'
import { Length, type Quantity } from '@unitfield/views'
import { useState } from 'react'

const units = ['centimetre', 'foot+inch'] as const

export default function Height() {
  const [height, setHeight] = useState<Quantity | null>(null)
  return (
    <>
      <QuantityInput value={height} onChange={setHeight} kind={Length} units={units} label="Height" />
      <output>{JSON.stringify(height)}</output>
    </>
  )
}
