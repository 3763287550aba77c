import { QuantityInput } from '@unitfield/react'
import { Length, type Quantity } from '@unitfield/views'
import { expressionReader } from '@unitfield/views/math'
import { useState } from 'react'

const reader = expressionReader()

export default function Shelf() {
  const [width, setWidth] = useState<Quantity | null>(null)
  return (
    <>
      <QuantityInput
        value={width}
        onChange={setWidth}
        kind={Length}
        unit="centimetre"
        reader={reader}
        preview
        label="Width"
      />
      <output>{JSON.stringify(width)}</output>
    </>
  )
}
